package guard

import (
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

func ownGroup() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{CreationFlags: syscall.CREATE_NEW_PROCESS_GROUP}
}

// A family is the program's tree of processes, for as long as the program runs.
type family struct{ program *os.Process }

func startFamily(program *exec.Cmd) (family, error) {
	err := program.Start()
	return family{program.Process}, err
}

// signal kills, for Windows has no way to ask.
func (f family) signal(syscall.Signal) {
	_ = exec.Command("taskkill", "/F", "/T", "/PID", strconv.Itoa(f.program.Pid)).Run()
	_ = f.program.Kill()
}

func (family) gone() bool { return true }
