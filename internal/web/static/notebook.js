// @ts-check
// The notebook of mistakes.

import { keepFresh, show } from "./study.js";

keepFresh();
show();
