package content

import (
	"bytes"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Text drops a byte-order mark, and turns UTF-16 and UTF-32 into UTF-8. It
// leaves other bytes alone, so text in a code page still needs a Decoder.
func Text(data []byte) []byte {
	if wide := wideEncoding(data); wide != nil {
		if narrow, err := wide.NewDecoder().Bytes(data); err == nil {
			data = narrow
		}
	}
	return bytes.TrimLeft(data, "\ufeff")
}

// wideEncoding goes by the mark, or by the zeros around the first characters, which are ASCII in every data format.
func wideEncoding(data []byte) encoding.Encoding {
	if len(data) < 4 {
		return nil
	}
	pattern := make([]byte, 4)
	for i, b := range data[:4] {
		if pattern[i] = b; '\t' <= b && b < 0x7f {
			pattern[i] = 'a'
		}
	}
	switch start := string(pattern); {
	case start == "\xff\xfe\x00\x00" || start == "a\x00\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case start == "\x00\x00\xfe\xff" || start == "\x00\x00\x00a":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case start[:2] == "\xff\xfe" || start == "a\x00a\x00":
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case start[:2] == "\xfe\xff" || start == "\x00a\x00a":
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// Decoder turns the strings of one file into UTF-8.
type Decoder struct {
	codePage encoding.Encoding // nil when none is known
	// Guessed is the first word that was taken for Windows-1252 for want of a code page.
	Guessed string
}

// NewDecoder returns the decoder of the first label that names an encoding.
// With none, it reads UTF-8, and guesses where that fails.
func NewDecoder(labels ...string) *Decoder {
	for _, label := range labels {
		if found := encodingNamed(label); found != nil && found != unicode.UTF8 {
			return &Decoder{codePage: found}
		} else if found != nil {
			break
		}
	}
	return &Decoder{}
}

// String decodes one string. Valid UTF-8 outranks a single-byte code page: such
// text hardly ever arises by chance, and programs often leave a stale label on it.
func (d *Decoder) String(raw string) string {
	_, singleByte := d.codePage.(*charmap.Charmap)
	multiByte := d.codePage != nil && !singleByte
	if utf8.ValidString(raw) && (!multiByte || utf8.RuneCountInString(raw) == len(raw)) {
		return raw
	}
	codePage := d.codePage
	if codePage == nil && mostlyUTF8(raw) {
		return strings.ToValidUTF8(raw, "\ufffd")
	} else if codePage == nil {
		codePage = charmap.Windows1252
	}
	text, err := codePage.NewDecoder().String(raw)
	if err != nil {
		text = strings.ToValidUTF8(raw, "\ufffd")
	}
	if d.codePage == nil && d.Guessed == "" {
		d.Guessed = foreignWord(text)
	}
	return text
}

// mostlyUTF8 tells UTF-8 with a stray byte from a code page, whose pairs of bytes are only now and then valid.
func mostlyUTF8(raw string) bool {
	sound, stray := 0, 0
	for _, r := range raw {
		if r == utf8.RuneError {
			stray++
		} else if r >= utf8.RuneSelf {
			sound++
		}
	}
	return sound >= 3*stray
}

// Field decodes a string that was cut to a fixed number of bytes, perhaps within a character of UTF-8.
func (d *Decoder) Field(raw string) string {
	for cut := 1; d.codePage == nil && cut < utf8.UTFMax && cut <= len(raw); cut++ {
		if kept := raw[:len(raw)-cut]; !utf8.FullRuneInString(raw[len(kept):]) && utf8.ValidString(kept) && utf8.RuneCountInString(kept) < len(kept) {
			return kept
		}
	}
	return d.String(raw)
}

// File decodes a whole file. The result shares its bytes where it can, so they must not be changed.
func (d *Decoder) File(data []byte) string {
	data = Text(data)
	return d.String(unsafe.String(unsafe.SliceData(data), len(data)))
}

// foreignWord returns the word around the first character beyond ASCII.
func foreignWord(text string) string {
	at := strings.IndexFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
	separates := func(r rune) bool { return r < 'A' }
	word := text[strings.LastIndexFunc(text[:max(0, at)], separates)+1:]
	if end := strings.IndexFunc(word, separates); end >= 0 {
		return word[:end]
	}
	return word
}

// IsEncoding reports whether a label names an encoding that a Decoder knows.
func IsEncoding(label string) bool { return encodingNamed(label) != nil }

var dosCodePages = map[string]encoding.Encoding{
	"437": charmap.CodePage437, "850": charmap.CodePage850, "852": charmap.CodePage852,
	"855": charmap.CodePage855, "858": charmap.CodePage858, "860": charmap.CodePage860,
	"862": charmap.CodePage862, "863": charmap.CodePage863, "865": charmap.CodePage865,
	"866": charmap.CodePage866,
}

var codePageNames = map[string]string{"932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5", "65001": "utf-8"}

// encodingNamed also reads code pages as Windows, DXF and .cpg files write them: 1254, CP1254, ANSI_1254, 88599.
func encodingNamed(label string) encoding.Encoding {
	label = strings.ToLower(strings.TrimSpace(label))
	number := strings.NewReplacer("windows", "", "ansi", "", "oem", "", "dos", "", "ibm", "", "cp", "", "iso", "",
		" ", "", "_", "", "-", "").Replace(label)
	if number != "" && strings.Trim(number, "0123456789") == "" {
		part, isISO := strings.CutPrefix(number, "8859")
		switch {
		case dosCodePages[number] != nil:
			return dosCodePages[number]
		case codePageNames[number] != "":
			label = codePageNames[number]
		case isISO:
			label = "iso-8859-" + part
		default:
			label = "windows-" + number
		}
	}
	found, err := htmlindex.Get(label)
	if err != nil || found == encoding.Replacement || strings.HasPrefix(label, "utf-16") {
		return nil
	}
	return found
}
