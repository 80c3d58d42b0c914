#compdef kmpdrill
# Completion of kmpdrill for zsh, after compinit: source <(kmpdrill completion zsh)

_kmpdrill() {
  local -a lines offered
  local line result=1
  lines=("${(@f)$(${(Q)~words[1]} __complete ":$PREFIX" "${(@Q)words[2,CURRENT-1]}" 2>/dev/null)}")
  for line in "${(@)lines[2,-1]}"; do
    offered+=("${line/$'\t'/:}")
  done
  _describe kmpdrill offered && result=0
  compset -P '--[^=]#='
  case $lines[1] in
    files) _files && result=0 ;;
    folders) _files -/ && result=0 ;;
  esac
  return result
}

# This file may also be saved as _kmpdrill in a folder of $fpath.
if [[ $funcstack[1] == _kmpdrill ]]; then
  _kmpdrill "$@"
else
  compdef _kmpdrill kmpdrill
fi
