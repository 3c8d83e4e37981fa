package shapefile

import (
	"encoding/binary"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/dataset"
)

const descriptorSize = 32 // of the table, and of each column

// codePages go by the language driver in a table's header. Driver 0x57 stands
// for the code page of whichever machine wrote the file, and so says nothing.
var codePages = map[byte]string{
	0x01: "437", 0x02: "850", 0x03: "1252", 0x13: "932", 0x1f: "852", 0x26: "866", 0x4d: "936", 0x4e: "949", 0x4f: "950",
	0x50: "874", 0x58: "1252", 0x59: "1252", 0x64: "852", 0x65: "866", 0x66: "865", 0x78: "950", 0x79: "949", 0x7a: "936",
	0x7b: "932", 0x7c: "874", 0x7d: "1255", 0x7e: "1256", 0xc8: "1250", 0xc9: "1251", 0xca: "1254", 0xcb: "1253", 0xcc: "1257",
}

// CodePage returns the encoding that a .dbf names, or "".
func CodePage(dbf []byte) string {
	if len(dbf) < descriptorSize {
		return ""
	}
	return codePages[dbf[29]]
}

type row struct {
	deleted    bool
	attributes []dataset.Attribute
}

type column struct {
	name       string
	kind       byte
	start, end int // within a row
}

func readTable(dbf []byte, decoder *content.Decoder) ([]row, error) {
	if len(dbf) < descriptorSize {
		return nil, dataset.Damaged("the .dbf is cut short")
	}
	count := int64(binary.LittleEndian.Uint32(dbf[4:]))
	first, width := int(binary.LittleEndian.Uint16(dbf[8:])), int(binary.LittleEndian.Uint16(dbf[10:]))
	if width == 0 || int64(first)+count*int64(width) > int64(len(dbf)) {
		return nil, dataset.Damaged("the .dbf is cut short, or is no dBASE table")
	}
	var columns []column
	for at, start := descriptorSize, 1; at+descriptorSize <= first && dbf[at] != '\r'; at += descriptorSize {
		name, _, _ := strings.Cut(string(dbf[at:at+11]), "\x00")
		end := start + int(dbf[at+16])
		if end > width {
			return nil, dataset.Damaged("the .dbf's column %q does not fit its rows", name)
		}
		if end > start {
			columns = append(columns, column{decoder.String(strings.TrimSpace(name)), dbf[at+11], start, end})
		}
		start = end
	}
	text, rows := string(dbf[first:]), make([]row, count)
	for i := range rows {
		cells := text[i*width : (i+1)*width]
		rows[i] = row{cells[0] == '*', make([]dataset.Attribute, len(columns))}
		for j, c := range columns {
			rows[i].attributes[j] = dataset.Attribute{Name: c.name, Value: cell(cells[c.start:c.end], c.kind, decoder)}
		}
	}
	return rows, nil
}

func cell(raw string, kind byte, decoder *content.Decoder) string {
	switch {
	case kind == 'I' && len(raw) == 4:
		return strconv.Itoa(int(int32(binary.LittleEndian.Uint32([]byte(raw)))))
	case kind == 'B' && len(raw) == 8:
		return strconv.FormatFloat(double([]byte(raw)), 'f', -1, 64)
	case kind == 'N' || kind == 'F':
		return strings.ToValidUTF8(strings.Trim(raw, " *\x00"), "") // stars stand for no value
	case kind == 'C' || kind == 'D' || kind == 'L':
		raw, _, _ = strings.Cut(raw, "\x00")
		return decoder.Field(strings.Trim(raw, " "))
	}
	return ""
}
