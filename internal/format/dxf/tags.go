package dxf

import (
	"bytes"
	"encoding/binary"
	"math"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/dataset"
)

const binaryMagic = "AutoCAD Binary DXF\r\n\x1a\x00"

// tag is a group code and its value as text, not yet decoded.
type tag struct {
	code  int
	value string
}

// Is reports whether a file starts as a drawing does.
func Is(data []byte) bool {
	start := data[:min(len(data), 1<<14)]
	if bytes.HasPrefix(start, []byte(binaryMagic)) {
		return true
	}
	tags, _ := textTags(string(content.Text(start)))
	return len(tags) > 0 && tags[0].code == 0 && strings.EqualFold(strings.TrimSpace(tags[0].value), "SECTION")
}

func readTags(data []byte) ([]tag, error) {
	if rest, isBinary := bytes.CutPrefix(data, []byte(binaryMagic)); isBinary {
		return binaryTags(rest), nil
	}
	return textTags(string(content.Text(data)))
}

func (t tag) ends() bool { return t.code == 0 && strings.EqualFold(strings.TrimSpace(t.value), "EOF") }

func textTags(text string) ([]tag, error) {
	const comment = 999
	newline := "\n"
	if !strings.Contains(text, newline) {
		newline = "\r"
	}
	tags := make([]tag, 0, strings.Count(text, newline)/2)
	for line := 1; text != ""; line++ {
		var first, second string
		first, text, _ = strings.Cut(text, newline)
		if first = strings.Trim(first, " \t\r\x1a"); first == "" {
			continue
		}
		code, err := strconv.Atoi(first)
		if err != nil {
			fault := dataset.Damaged("found %.20q where DXF needs a group code", first)
			fault.Line = line
			return tags, fault
		}
		second, text, _ = strings.Cut(text, newline)
		line++
		if t := (tag{code, strings.TrimRight(second, "\r")}); t.ends() {
			break
		} else if code != comment {
			tags = append(tags, t)
		}
	}
	return tags, nil
}

// binaryTags stops where the data does, which leaves a cut file's last section open.
func binaryTags(data []byte) (tags []tag) {
	wide := len(data) > 1 && data[1] == 0 // since R13, every code takes two bytes
	for len(data) >= 3 {
		code, size := int(data[0]), 1
		if wide {
			code, size = int(binary.LittleEndian.Uint16(data)), 2
		} else if code == 255 {
			code, size = int(binary.LittleEndian.Uint16(data[1:])), 3
		}
		value, length := binaryValue(code, data[size:])
		if length == 0 || (tag{code, value}).ends() {
			break
		}
		tags, data = append(tags, tag{code, value}), data[size+length:]
	}
	return tags
}

// Sizes in binaryTypes that are not those of an integer.
const (
	binaryReal  = -8
	binaryChunk = 0
)

// binaryTypes gives the bytes in the value of each range of codes. Other codes have strings.
var binaryTypes = []struct{ first, last, size int }{
	{10, 59, binaryReal}, {60, 79, 2}, {90, 99, 4}, {110, 149, binaryReal}, {160, 169, 8}, {170, 179, 2},
	{210, 239, binaryReal}, {270, 289, 2}, {290, 299, 1}, {310, 319, binaryChunk}, {370, 389, 2}, {400, 409, 2},
	{420, 429, 4}, {440, 459, 4}, {460, 469, binaryReal},
	{1004, 1004, binaryChunk}, {1010, 1059, binaryReal}, {1060, 1070, 2}, {1071, 1071, 4},
}

// binaryValue returns a length of 0 when the data ends too early.
func binaryValue(code int, data []byte) (value string, length int) {
	for _, known := range binaryTypes {
		if code < known.first || code > known.last {
			continue
		}
		if length = max(known.size, -known.size); known.size == binaryChunk && len(data) > 0 {
			length = 1 + int(data[0])
		}
		if length > len(data) {
			return "", 0
		}
		var raw [8]byte
		copy(raw[:], data[:length])
		switch bits := binary.LittleEndian.Uint64(raw[:]); known.size {
		case binaryChunk:
			return "", length
		case binaryReal:
			return strconv.FormatFloat(math.Float64frombits(bits), 'g', -1, 64), length
		default:
			spare := 64 - 8*length
			return strconv.FormatInt(int64(bits)<<spare>>spare, 10), length
		}
	}
	end := bytes.IndexByte(data, 0)
	return string(data[:max(0, end)]), end + 1
}
