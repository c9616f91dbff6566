package solve

import (
	"runtime"
	"syscall"
)

// prepareHeap asks for huge pages for the next size bytes of the heap. Loading a large formula is mostly
// page faults otherwise. The block is never touched, so it costs no memory until it is used again.
func prepareHeap(size int) {
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // only a hint
	runtime.GC()
}
