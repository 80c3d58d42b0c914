package web

import (
	"time"
)

// The bounds on one request, besides those of the pages.
const (
	mostHeaderBytes = 32 << 10 // with the address
	mostFields      = 100
	mostClaimBytes  = 4 << 10 // an id and a name
	mostScanBytes   = 4 << 30 // in one upload by the teacher
)

// The bounds on all requests together.
const (
	mostQuickRequests = 512
	mostJobs          = 8 // uploading, waiting or at work
	mostJobsAtWork    = 4 // and never more than half of the cores

	mostTeachersRequests = 64
	mostLearnersRequests = 64 // each brings its whole log
	mostPhotoRequests    = 128
	mostStudentsRequests = 2048
	mostStudentsAtWork   = 256 // most of them wait for the disk, and share one write
)

// The bounds on time. Those on work include the wait for a turn.
const (
	headerTime   = 10 * time.Second
	transferTime = time.Minute
	quickTime    = 10 * time.Second
	jobTime      = 3 * time.Minute
	pictureTime  = 10 * time.Minute // for pictures to arrive
	scanTime     = 2 * time.Hour
)
