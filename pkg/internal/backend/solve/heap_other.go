//go:build !linux

package solve

// prepareHeap does nothing where huge pages cannot be asked for.
func prepareHeap(int) {}
