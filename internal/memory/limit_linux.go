package memory

import (
	"math"
	"os"
	"runtime"
	"sync"
	"syscall"
)

// ulimit returns the tighter of the limits that ulimit -d and ulimit -v have set, if either has.
var ulimit = sync.OnceValues(func() (limit Limit, found bool) {
	if bytes, ok := softLimit(syscall.RLIMIT_DATA); ok {
		limit, found = Limit{bytes, "by ulimit -d", true}, true
	}
	if bytes, ok := softLimit(syscall.RLIMIT_AS); ok {
		// The runtime reserves much address space that never holds anything.
		status := read(os.DirFS("/"), "proc/self/status")
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		bytes -= field(status, "VmSize:")<<10 - int64(stats.Sys)
		if !found || bytes < limit.Bytes {
			limit, found = Limit{max(bytes, 0), "of the address space that ulimit -v allows", true}, true
		}
	}
	return limit, found
})

func softLimit(resource int) (int64, bool) {
	var limit syscall.Rlimit
	if syscall.Getrlimit(resource, &limit) != nil || limit.Cur > math.MaxInt64 {
		return 0, false
	}
	return int64(limit.Cur), true
}

// tightest returns the limit that the process will meet first.
func tightest() (Limit, bool) {
	mapped, isMapped := ulimit()
	if os.Getenv("GOMEMLIMIT") == "off" {
		return mapped, isMapped
	}
	root := os.DirFS("/")
	status := read(root, "proc/self/status")
	resident, isResident := residentLimit(root, (field(status, "RssAnon:")+field(status, "VmSwap:"))<<10)
	if isMapped && (!isResident || mapped.Bytes < resident.Bytes) {
		return mapped, true
	}
	return resident, isResident
}
