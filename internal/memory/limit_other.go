//go:build !linux

package memory

func tightest() (Limit, bool) { return Limit{}, false }

func ulimit() (Limit, bool) { return Limit{}, false }

func tellSupervisor(*Task) {}

// Supervise does nothing on this system, on which no limit is known.
func Supervise(func(*Exhausted) int) {}
