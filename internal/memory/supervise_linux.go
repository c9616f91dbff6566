package memory

// Under ulimit, one large allocation can fail before the watch sees it, and Go then dies with the stack of every
// goroutine. So there the program runs as a child of itself. What its runtime writes goes to the parent through a
// pipe, along with each task that it begins, and the parent prints the short error in its place.

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"
)

// pipeVariable tells the child the descriptor of the pipe.
const pipeVariable = "ESRA_SUPERVISOR_PIPE"

// taskFormat is the line that tells of a task, and of the bytes that the child can have. It starts with a byte that the runtime never writes.
const taskFormat = "\x00%q %q %d\n"

// Supervise must be the first thing that main does. If ulimit caps the program's memory, it runs the program again as a
// child, and exits as that does. If the child dies for lack of memory, the exit status is what report returns.
func Supervise(report func(*Exhausted) int) {
	limit, limited := ulimit()
	if !limited {
		return
	}
	setTarget(limit)
	if descriptor := os.Getenv(pipeVariable); descriptor != "" {
		reportTo(descriptor)
		return
	}
	// The child is killed when the thread that started it ends.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	// If there can be no child, the watch still does most of the job.
	if child, reports, err := startChild(); err == nil {
		os.Exit(supervise(child, reports, limit, report))
	}
}

// reportTo leaves descriptor 2, which the runtime writes to, for the parent, and gives os.Stderr another.
func reportTo(descriptor string) {
	pipe, err := strconv.Atoi(descriptor)
	if err != nil || os.Unsetenv(pipeVariable) != nil {
		return
	}
	stderr, err := syscall.Dup(syscall.Stderr)
	if err != nil || syscall.Dup3(pipe, syscall.Stderr, syscall.O_CLOEXEC) != nil {
		return
	}
	syscall.CloseOnExec(stderr)
	_ = syscall.Close(pipe)
	runtimeOutput, os.Stderr = os.Stderr, os.NewFile(uintptr(stderr), os.Stderr.Name())
}

// runtimeOutput is descriptor 2 of a child, and nil in any other process.
var runtimeOutput *os.File

func tellSupervisor(task *Task) {
	if runtimeOutput != nil {
		limit, _ := ulimit()
		_, _ = fmt.Fprintf(runtimeOutput, taskFormat, task.What, task.Advice, limit.Bytes) // only a better message is lost
	}
}

func startChild() (*os.Process, io.Reader, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, nil, err
	}
	reports, writer, err := os.Pipe()
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = writer.Close() }()
	// A duplicate is inherited under a number of its own, and so leaves those that the shell has opened.
	inherited, err := syscall.Dup(int(writer.Fd()))
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = syscall.Close(inherited) }()
	// The C library would reserve 64 MB of address space for each thread, of which Go uses nothing.
	environment := append(os.Environ(), "MALLOC_ARENA_MAX=1", pipeVariable+"="+strconv.Itoa(inherited))
	child, err := os.StartProcess(self, os.Args, &os.ProcAttr{
		Env:   environment,
		Files: []*os.File{os.Stdin, os.Stdout, os.Stderr},
		Sys:   &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL},
	})
	return child, reports, err
}

// supervise passes signals on to the child, and returns its exit status.
func supervise(child *os.Process, reports io.Reader, limit Limit, report func(*Exhausted) int) int {
	signals := make(chan os.Signal, 4)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	go func() {
		for s := range signals {
			_ = child.Signal(s) // it may have ended
		}
	}()
	failure := exhausted(nil, limit)
	ranOut := relay(reports, os.Stderr, failure)
	state, err := child.Wait()
	switch {
	case ranOut:
		return report(failure)
	case err != nil:
		return 1
	}
	if status := state.Sys().(syscall.WaitStatus); status.Signaled() {
		// As a shell reports it.
		return 128 + int(status.Signal())
	}
	return state.ExitCode()
}

// relay copies what a child's runtime writes, up to where it says that it is out of memory. It keeps failure
// up to date with what the child tells.
func relay(reports io.Reader, to io.Writer, failure *Exhausted) (ranOut bool) {
	for lines := bufio.NewReader(reports); ; {
		line, err := lines.ReadString('\n')
		next := *failure
		if _, notTask := fmt.Sscanf(line, taskFormat, &next.What, &next.Advice, &next.Limit.Bytes); notTask == nil {
			*failure = next
		} else if ranOut = ranOut || saysOutOfMemory(line); !ranOut {
			_, _ = io.WriteString(to, line) // nobody is left to tell
		}
		if err != nil {
			return ranOut
		}
	}
}

// symptoms are how the runtime starts to die when it uses an allocation that has failed, or has no room for a thread's
// stack. A fault in our own code is a panic, which starts otherwise.
var symptoms = []string{
	"SIGSEGV: segmentation violation", "fatal error: unexpected signal during runtime execution",
	"runtime/cgo: pthread_create failed", "runtime: failed to create new OS thread",
}

func saysOutOfMemory(line string) bool {
	if slices.ContainsFunc(symptoms, func(start string) bool { return strings.HasPrefix(line, start) }) {
		return true
	}
	fromRuntime := strings.HasPrefix(line, "runtime") || strings.HasPrefix(line, "fatal error: ")
	return fromRuntime && (strings.Contains(line, "out of memory") || strings.Contains(line, "cannot allocate") || strings.Contains(line, "failed to allocate"))
}
