// Package memory turns running out of memory into a short error. Go cannot recover from a failed allocation, and the
// kernel kills without a word, so a watch ends the work just before either happens. The stages say here what they are
// building, so that the error can.
package memory

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
	"time"
)

// A Task is what memory is being spent on.
type Task struct {
	// What completes "ran out of memory while".
	What string
	// Advice says what might take less.
	Advice string
}

var current atomic.Pointer[Task]

// Begin records what the process does from now on. Of several jobs at once, the last to begin a task is blamed.
func Begin(what, advice string) {
	task := &Task{what, advice}
	if before := current.Swap(task); before == nil || *before != *task {
		tellSupervisor(task)
	}
}

// Reading begins the task of reading a file.
func Reading(name string) {
	Begin("reading "+name, "give a smaller file: reading one takes many times its size")
}

// A Limit is the most memory that the process can have.
type Limit struct {
	Bytes int64
	// Source completes "the limit is 2 GB,".
	Source string
	// onMappings is set if the limit counts pages that are mapped, and not only those in use.
	onMappings bool
}

// Exhausted is the error for work that was stopped for lack of memory.
type Exhausted struct {
	Task
	Limit Limit
}

func exhausted(task *Task, limit Limit) *Exhausted {
	if task == nil {
		task = &Task{"starting", "try a smaller problem"}
	}
	return &Exhausted{*task, limit}
}

// Message is the first line of the error, and Notes the others.
func (e *Exhausted) Message() string { return "ran out of memory while " + e.What }

// Notes says what the limit is, and what to try.
func (e *Exhausted) Notes() []string {
	return []string{fmt.Sprintf("esra can have %d MB here, %s; allow it more, or", e.Limit.Bytes/1e6, e.Limit.Source), e.Advice}
}

func (e *Exhausted) Error() string {
	notes := e.Notes()
	return "error: " + e.Message() + "\n  " + notes[0] + "\n  " + notes[1]
}

// RanOut returns the error with which a watch has ended ctx, or nil.
func RanOut(ctx context.Context) *Exhausted {
	cause, _ := errors.AsType[*Exhausted](context.Cause(ctx))
	return cause
}

// The shares of a limit, in percent, at which things happen.
const (
	// The collector works harder to stay below this. It would otherwise let the heap grow to twice what is live.
	collectAt = 80
	// Mappings need more slack, since the runtime keeps those that it has no use for.
	collectMappedAt = 75
	stopAt          = 92
	giveUpAt        = 98
)

const (
	// A process can touch some tens of megabytes in this time.
	pollEvery = 10 * time.Millisecond
	// What is free changes with other processes, the solver among them, so it is read again after so many polls.
	pollsPerReading = 25
	// A process that has less than this is spared the reading of its limits.
	smallProcess = 64 << 20
)

// Watch returns a context that ends, with an *Exhausted as its cause, when the process is about to run out of memory.
// Should the process go on growing, giveUp is called unless it is nil. Calling stop ends the watch.
func Watch(parent context.Context, giveUp func(*Exhausted)) (ctx context.Context, stop func()) {
	ticker := time.NewTicker(pollEvery)
	w := watch{ticks: ticker.C, used: inUse, limit: tightest, setTarget: setTarget, giveUp: giveUp}
	ctx, stopWatch := w.start(parent)
	return ctx, func() {
		ticker.Stop()
		stopWatch()
	}
}

type watch struct {
	ticks     <-chan time.Time
	used      func() usage
	limit     func() (Limit, bool)
	setTarget func(Limit)
	giveUp    func(*Exhausted)
}

func (w watch) start(parent context.Context) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(parent)
	stopped, done := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(done)
		w.run(stopped, cancel)
	}()
	return ctx, func() {
		close(stopped)
		<-done
		cancel(nil)
	}
}

func (w watch) run(stopped <-chan struct{}, cancel func(error)) {
	var (
		limit   Limit
		limited bool
		failure *Exhausted
		crowded crowding
	)
	for polls := 0; ; {
		select {
		case <-stopped:
			return
		case <-w.ticks:
		}
		now := w.used()
		used := now.bytes
		if used < smallProcess {
			continue
		}
		if polls++; polls%pollsPerReading == 1 {
			if limit, limited = w.limit(); limited {
				w.setTarget(limit)
			}
		}
		switch {
		case !limited || !crowded.thrashes(now, limit) && used < limit.Bytes/100*stopAt:
		case failure == nil:
			failure = exhausted(current.Load(), limit)
			cancel(failure)
		case used >= limit.Bytes/100*giveUpAt && w.giveUp != nil:
			w.giveUp(failure)
			return
		}
	}
}

type usage struct {
	// bytes is the memory that the runtime has, less what it has given back or holds ready for use.
	bytes int64
	// live is what the last of so many collections has kept.
	live, collections int64
}

func inUse() usage {
	samples := []metrics.Sample{
		{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}, {Name: "/memory/classes/heap/free:bytes"},
		{Name: "/gc/heap/live:bytes"}, {Name: "/gc/cycles/total:gc-cycles"},
	}
	metrics.Read(samples)
	value := func(i int) int64 { return int64(samples[i].Value.Uint64()) }
	return usage{bytes: value(0) - value(1) - value(2), live: value(3), collections: value(4)}
}

// When what is live nearly fills the collector's target, collections follow one another and the work all but stops. It
// would take minutes to reach the limit, so this many collections in a row that keep this share of it count as reaching it.
const (
	crowdedAt          = 92
	crowdedCollections = 5
)

// A crowding remembers the first of the latest collections that left little room, or 0.
type crowding struct{ since int64 }

func (c *crowding) thrashes(now usage, limit Limit) bool {
	if now.live < limit.target()/100*crowdedAt {
		c.since = 0
		return false
	}
	c.since = cmp.Or(c.since, now.collections)
	return now.collections-c.since >= crowdedCollections
}

// target returns what the collector should stay below.
func (l Limit) target() int64 {
	if l.onMappings {
		return l.Bytes / 100 * collectMappedAt
	}
	return l.Bytes / 100 * collectAt
}

// HeedUlimit tells the collector of a cap that ulimit has set, in a process that has no watch.
func HeedUlimit() {
	if limit, limited := ulimit(); limited {
		setTarget(limit)
	}
}

// setTarget tells the collector of a limit, unless the user has.
func setTarget(limit Limit) {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(limit.target())
	}
}
