package sheet

// This file recognises dates and times, which a workbook stores as numbers of days. Only a cell's style tells them
// from other numbers.

import (
	"encoding/xml"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// A clock says what a style shows a number as.
type clock uint8

const (
	noClock clock = iota
	dateClock
	timeClock
)

func (w *workbook) readStyles(part string) error {
	if part == "" {
		return nil
	}
	custom, inCells := map[string]clock{}, false
	return w.walk(part, visitor{
		start: func(e xml.StartElement) error {
			switch id := attribute(e, "numFmtId"); {
			case e.Name.Local == "cellXfs":
				inCells = true
			case e.Name.Local == "numFmt":
				custom[id] = clockOf(attribute(e, "formatCode"))
				return w.spendOnEntry()
			case e.Name.Local == "xf" && inCells:
				shown, isCustom := custom[id]
				if !isCustom {
					shown = builtInClock(id)
				}
				w.clocks = append(w.clocks, shown)
				return w.spendOnEntry()
			}
			return nil
		},
		end: func(name string) error {
			inCells = inCells && name != "cellXfs"
			return nil
		},
	})
}

// builtInClock knows the formats of ECMA-376, part 1, section 18.8.30.
func builtInClock(id string) clock {
	switch n, _ := strconv.Atoi(id); {
	case 18 <= n && n <= 21, 32 <= n && n <= 35, 45 <= n && n <= 47:
		return timeClock
	case 14 <= n && n <= 22, 27 <= n && n <= 36, 50 <= n && n <= 58:
		return dateClock
	}
	return noClock
}

// clockOf looks for the letters of dates and times in a format code, outside its quotes, brackets and escapes.
func clockOf(code string) clock {
	var letters []byte
	code = strings.ToLower(code)
	for at := 0; at < len(code); at++ {
		switch c := code[at]; c {
		case '\\', '_', '*':
			at++
		case '"':
			at += strings.IndexByte(code[at+1:], '"') + 1
		case '[':
			inner, _, _ := strings.Cut(code[at+1:], "]")
			if at += len(inner) + 1; inner != "" && strings.Trim(inner, "hms") == "" {
				return timeClock
			}
		default:
			letters = append(letters, c)
		}
	}
	switch text := string(letters); {
	case strings.ContainsAny(text, "#?") || strings.Contains(text, "general") || strings.HasPrefix(text, "0"):
		return noClock
	case strings.ContainsAny(text, "yd"):
		return dateClock
	case strings.ContainsAny(text, "hs"):
		return timeClock
	case strings.Contains(text, "m"):
		return dateClock
	}
	return noClock
}

// format writes a number of days as 2024-01-15, 09:30 or both, and reports whether it is a date or a time.
func (c clock) format(days float64, from1904 bool) (string, bool) {
	const day, lastDay = 24 * 60 * 60, 2958465
	if c == noClock || days < 0 || days > lastDay {
		return "", false
	}
	seconds := int64(math.Round(days * day))
	if c == timeClock {
		return timeOfDay(seconds), true
	}
	// Excel counts a 29 February in 1900, which there never was.
	const leapDay = 60
	start := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		start = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if days < leapDay {
		start = start.AddDate(0, 0, 1)
	}
	return dateAndTime(start.AddDate(0, 0, int(seconds/day)), seconds%day), true
}

// formatISO is format for a date or a time that is stored as text, as Strict Open XML has them.
func (c clock) formatISO(stored string) string {
	for _, layout := range []string{"2006-01-02T15:04:05", time.TimeOnly} {
		t, err := time.Parse(layout, strings.TrimPrefix(strings.TrimSuffix(stored, "Z"), "T"))
		if err != nil {
			continue
		}
		t = t.Round(time.Second)
		seconds := int64(t.Hour()*3600 + t.Minute()*60 + t.Second())
		// A time alone may be stored as one on the day from which dates count.
		if layout == time.TimeOnly || c == timeClock && t.Year() < 1900 {
			return timeOfDay(seconds)
		}
		return dateAndTime(t, seconds)
	}
	return stored
}

func dateAndTime(date time.Time, seconds int64) string {
	if seconds == 0 {
		return date.Format(time.DateOnly)
	}
	return date.Format(time.DateOnly) + " " + timeOfDay(seconds)
}

func timeOfDay(seconds int64) string {
	text := fmt.Sprintf("%02d:%02d", seconds/3600, seconds/60%60)
	if seconds%60 != 0 {
		text += fmt.Sprintf(":%02d", seconds%60)
	}
	return text
}
