package guard

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

func ownGroup() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setpgid: true} }

// A family is all the descendants of the guard, which adopts those that lose their parent. A process group
// would miss some: timeout(1) starts one of its own.
type family struct{ group int }

func startFamily(program *exec.Cmd) (family, error) {
	const setChildSubreaper = 36
	_, _, _ = syscall.RawSyscall(syscall.SYS_PRCTL, setChildSubreaper, 1, 0)
	program.SysProcAttr = ownGroup()
	program.SysProcAttr.Pdeathsig = syscall.SIGKILL
	if err := program.Start(); err != nil {
		return family{}, err
	}
	return family{program.Process.Pid}, nil
}

// signal reaches each process once, since a solver may take a second SIGTERM as an order to print nothing.
func (f family) signal(signal syscall.Signal) {
	type process struct{ id, group int }
	children := map[int][]process{}
	entries, _ := os.ReadDir("/proc")
	for _, entry := range entries {
		id, err := strconv.Atoi(entry.Name())
		if err != nil {
			continue
		}
		// The state, the parent and the group follow the name, which is in brackets.
		stat, _ := os.ReadFile("/proc/" + entry.Name() + "/stat")
		if fields := bytes.Fields(stat[bytes.LastIndexByte(stat, ')')+1:]); len(fields) > 2 {
			parent, _ := strconv.Atoi(string(fields[1]))
			group, _ := strconv.Atoi(string(fields[2]))
			children[parent] = append(children[parent], process{id, group})
		}
	}
	_ = syscall.Kill(-f.group, signal)
	for queue := children[os.Getpid()]; len(queue) > 0; queue = append(queue[1:], children[queue[0].id]...) {
		if queue[0].group != f.group {
			_ = syscall.Kill(queue[0].id, signal)
		}
	}
}

// gone reports whether none is left. The program itself must have been waited for.
func (family) gone() bool {
	for {
		if id, err := syscall.Wait4(-1, nil, syscall.WNOHANG, nil); id <= 0 {
			return errors.Is(err, syscall.ECHILD)
		}
	}
}
