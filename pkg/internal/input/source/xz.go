package source

// The size of what an xz file holds is read here from the headers of its LZMA2 chunks, without decompressing them.
// The layout is that of "The .xz File Format", sections 2 to 5.

import (
	"encoding/binary"
	"errors"
	"io"
)

// The decoder allocates the dictionary that a block asks for. That of xz -9 has 64 MiB.
const (
	largestDictionaryCode = 32 // 256 MiB
	lzma2Filter           = 0x21
	xzHeaderSize          = 12 // and that of the footer
)

// An xzWalker goes through the headers of a file. Past its end, it panics with an Abort.
type xzWalker struct {
	raw  []byte
	at   int
	size int64
}

func xzSize(raw []byte) (size int64, err error) {
	defer Catch(&err)
	w := xzWalker{raw: raw}
	for w.at < len(raw) {
		w.stream()
		for w.at < len(raw) && raw[w.at] == 0 {
			w.at++
		}
	}
	return w.size, nil
}

func (w *xzWalker) take(n int) []byte {
	if n > len(w.raw)-w.at {
		panic(Abort{io.ErrUnexpectedEOF})
	}
	w.at += n
	return w.raw[w.at-n : w.at]
}

func (w *xzWalker) align() { w.take(-w.at & 3) }

func (w *xzWalker) number() (n int) {
	for shift := 0; ; shift += 7 {
		b := w.take(1)[0]
		if n |= int(b&0x7f) << shift; b < 0x80 {
			return n
		}
	}
}

func (w *xzWalker) stream() {
	header := w.take(xzHeaderSize)
	if !startsXZ(header) {
		panic(Abort{errors.New("other bytes follow its end")})
	}
	checkSize := 0
	if check := header[7] & 0x0f; check > 0 {
		checkSize = 4 << ((check - 1) / 3)
	}
	// A zero in place of the size of a block's header starts the index.
	for words := w.take(1)[0]; words != 0; words = w.take(1)[0] {
		checkFilter(w.take(4*int(words) + 3))
		w.chunks()
		w.align()
		w.take(checkSize)
	}
	for range w.number() {
		w.number()
		w.number()
	}
	w.align()
	w.take(4 + xzHeaderSize)
}

// checkFilter reads a block's header, from its flags on.
func checkFilter(header []byte) {
	w := xzWalker{raw: header}
	flags := w.take(1)[0]
	for _, statesSize := range []byte{0x40, 0x80} {
		if flags&statesSize != 0 {
			w.number()
		}
	}
	if filter := w.take(3); filter[0] != lzma2Filter {
		panic(Abort{errors.New("it uses a filter other than LZMA2")})
	} else if filter[2] > largestDictionaryCode {
		panic(Abort{errors.New("its dictionary is past the limit of 256 MiB")})
	}
}

func (w *xzWalker) chunks() {
	length := func() int { return int(binary.BigEndian.Uint16(w.take(2))) + 1 }
	for control := w.take(1)[0]; control != 0; control = w.take(1)[0] {
		size := length()
		stored := size
		if compressed := control >= 0x80; compressed {
			size, stored = size+int(control&0x1f)<<16, length()
		}
		if hasProperties := control >= 0xc0; hasProperties {
			stored++
		}
		w.take(stored)
		w.size += int64(size)
	}
}
