package memory

import (
	"io/fs"
	"path"
	"strconv"
	"strings"
)

// residentLimit returns how much a process that has so much in memory can have in all, by what the machine and the
// process's control groups have left. Root is the root of Linux's file system.
func residentLimit(root fs.FS, resident int64) (limit Limit, found bool) {
	consider := func(free int64, source string) {
		if bytes := resident + max(free, 0); !found || bytes < limit.Bytes {
			limit, found = Limit{Bytes: bytes, Source: source}, true
		}
	}
	machine := read(root, "proc/meminfo")
	if available := field(machine, "MemAvailable:"); available > 0 {
		consider((available+field(machine, "SwapFree:"))<<10, "which is what the machine has free")
	}
	for line := range strings.Lines(read(root, "proc/self/cgroup")) {
		parts := strings.SplitN(strings.TrimSpace(line), ":", 3)
		if len(parts) < 3 || !path.IsAbs(parts[2]) {
			continue
		}
		files, ok := cgroupVersions[parts[1]]
		// A limit may be on any group above. In a container only the top one is to be seen.
		for group := parts[2]; ok; group, ok = path.Dir(group), group != "/" {
			if free, limited := files.free(root, path.Join(files.mount, group)); limited {
				consider(free, "by the limit of its container or job")
			}
		}
	}
	return limit, found
}

// cgroupFiles names the files of a version of control groups, and the start of the keys that count its file cache.
type cgroupFiles struct{ mount, limit, usage, cachePrefix string }

// cgroupVersions holds them by the controllers that /proc/self/cgroup lists, which are none in version 2.
var cgroupVersions = map[string]cgroupFiles{
	"":       {"sys/fs/cgroup", "memory.max", "memory.current", ""},
	"memory": {"sys/fs/cgroup/memory", "memory.limit_in_bytes", "memory.usage_in_bytes", "total_"},
}

// noLimit is less than what version 1 writes for no limit, and more than any machine has.
const noLimit = 1 << 60

// free counts the file cache too, which the kernel gives up before it kills.
func (f cgroupFiles) free(root fs.FS, group string) (bytes int64, limited bool) {
	limit := number(read(root, path.Join(group, f.limit)))
	if limit <= 0 || limit > noLimit {
		return 0, false
	}
	stat := read(root, path.Join(group, "memory.stat"))
	cache := field(stat, f.cachePrefix+"active_file") + field(stat, f.cachePrefix+"inactive_file")
	return limit - number(read(root, path.Join(group, f.usage))) + cache, true
}

// read returns nothing for a file that is missing.
func read(root fs.FS, name string) string {
	text, _ := fs.ReadFile(root, name)
	return string(text)
}

// number returns 0 for text that is none.
func number(text string) int64 {
	n, _ := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	return n
}

// field returns the number after a key that starts a line, or 0.
func field(text, key string) int64 {
	for line := range strings.Lines(text) {
		if words := strings.Fields(line); len(words) > 1 && words[0] == key {
			return number(words[1])
		}
	}
	return 0
}
