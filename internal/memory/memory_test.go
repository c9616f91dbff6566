package memory

import (
	"testing"
	"testing/fstest"
	"time"
)

func TestWatchStopsAndThenGivesUp(t *testing.T) {
	ticks, used, gaveUp := make(chan time.Time), make(chan int64), make(chan *Exhausted, 1)
	limit := Limit{Bytes: 1000e6, Source: "by decree"}
	ctx, stop := watch{
		ticks: ticks, used: func() usage { return usage{bytes: <-used} }, limit: func() (Limit, bool) { return limit, true },
		setTarget: func(Limit) {}, giveUp: func(e *Exhausted) { gaveUp <- e },
	}.start(t.Context())
	defer stop()
	// The second poll starts only once the first has had its effect.
	poll := func(bytes int64) {
		for _, b := range []int64{bytes, 0} {
			ticks <- time.Time{}
			used <- b
		}
	}
	Begin("counting", "count less")
	if poll(900e6); ctx.Err() != nil {
		t.Fatal("stopped with room to spare")
	}
	const want = "error: ran out of memory while counting\n  esra can have 1000 MB here, by decree; allow it more, or\n  count less"
	if poll(930e6); RanOut(ctx) == nil || RanOut(ctx).Error() != want {
		t.Fatalf("got %v", RanOut(ctx))
	}
	if poll(950e6); len(gaveUp) > 0 {
		t.Fatal("gave up too soon")
	}
	ticks <- time.Time{}
	used <- 990e6
	if e := <-gaveUp; e != RanOut(ctx) {
		t.Errorf("gave up with %v", e)
	}
}

func TestOnlyARunOfCrowdedCollectionsIsThrashing(t *testing.T) {
	var c crowding
	lives := []int64{790, 790, 790, 500, 790, 790, 790, 790, 790, 790}
	for i, live := range lives {
		if got := c.thrashes(usage{live: live, collections: int64(i + 1)}, Limit{Bytes: 1000}); got != (i == len(lives)-1) {
			t.Errorf("collection %d: got %v", i+1, got)
		}
	}
}

func TestResidentLimit(t *testing.T) {
	const machine = "MemTotal: 900 kB\nMemAvailable: 90 kB\nSwapFree: 10 kB\n"
	for name, c := range map[string]struct {
		files map[string]string
		want  int64
	}{
		"no files": {nil, 0},
		"machine":  {map[string]string{"proc/meminfo": machine, "proc/self/cgroup": "0::/\n", "sys/fs/cgroup/memory.max": "max\n"}, 5 + 100<<10},
		"a group above, version 2": {map[string]string{
			"proc/meminfo": machine, "proc/self/cgroup": "0::/job/step\n", "sys/fs/cgroup/job/step/memory.max": "max\n",
			"sys/fs/cgroup/job/memory.max": "1000\n", "sys/fs/cgroup/job/memory.current": "700\n",
			"sys/fs/cgroup/job/memory.stat": "anon 670\nactive_file 10\ninactive_file 20\n",
		}, 335},
		"a container, version 1": {map[string]string{
			"proc/meminfo": machine, "proc/self/cgroup": "5:cpu:/x\n4:memory:/docker/abc\n",
			"sys/fs/cgroup/memory/memory.limit_in_bytes": "1000\n", "sys/fs/cgroup/memory/memory.usage_in_bytes": "700\n",
			"sys/fs/cgroup/memory/memory.stat": "inactive_file 1\ntotal_inactive_file 20\n",
		}, 325},
	} {
		root := fstest.MapFS{}
		for path, text := range c.files {
			root[path] = &fstest.MapFile{Data: []byte(text)}
		}
		if limit, found := residentLimit(root, 5); limit.Bytes != c.want || found != (c.want > 0) {
			t.Errorf("%s: got %v, want %d", name, limit, c.want)
		}
	}
}
