package load

import (
	"bytes"
	"unicode/utf8"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/parser"
	"golang.org/x/text/encoding/unicode"

	"github.com/cityc/cityc/internal/diag"
)

// maxSourceSize is the largest CUE file, in bytes. Larger data belongs in a source.
const maxSourceSize = 32 << 20

// source is one CUE file. Its name is relative to the spec's folder, with forward slashes.
type source struct {
	Name string
	Text []byte
}

// decodeSource returns a file as UTF-8. A legacy code page is refused, since
// its bytes do not say which one it is.
func decodeSource(name string, content []byte) (source, error) {
	refuse := func(offset int, d diag.Diagnostic) (source, error) {
		d.File, d.Line = name, 1+bytes.Count(content[:offset], []byte("\n"))
		return source{}, d
	}
	if len(content) > maxSourceSize {
		return refuse(0, diag.New("file-too-large", "a CUE file may hold at most %d MiB", maxSourceSize>>20).
			Fix("move the geometry to a data file, and name it under `sources`"))
	}
	if order, isUTF16 := utf16Order(content); isUTF16 {
		decoded, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(content)
		if err != nil {
			return refuse(0, diag.New("encoding", "the file is not valid UTF-16").Fix("save it as UTF-8"))
		}
		content = decoded
	}
	content = bytes.ReplaceAll(bytes.TrimPrefix(content, []byte("\xef\xbb\xbf")), []byte("\r\n"), []byte("\n"))
	content = bytes.ReplaceAll(content, []byte("\r"), []byte("\n")) // else a comment would run on to the end of the file
	for offset := 0; offset < len(content); {
		r, size := utf8.DecodeRune(content[offset:])
		switch {
		case r == 0:
			return refuse(offset, diag.New("encoding", "this is a binary file, not a CUE spec").
				Fix("`cityc init FILE` writes a spec for a data file"))
		case r == utf8.RuneError && size == 1:
			return refuse(offset, diag.New("encoding",
				"byte 0x%02X is not UTF-8: the file seems to be in a code page such as Windows-1254 or Windows-1252", content[offset]).
				Fix("save it as UTF-8"))
		}
		offset += size
	}
	return source{name, content}, nil
}

// utf16Order tells UTF-16 by its byte-order mark, or by the zero bytes of its first two ASCII characters.
func utf16Order(content []byte) (order unicode.Endianness, isUTF16 bool) {
	if len(content) < 4 {
		return order, false
	}
	startsASCII := func(low, high int) bool {
		return content[low] != 0 && content[high] == 0 && content[low+2] != 0 && content[high+2] == 0
	}
	switch {
	case bytes.HasPrefix(content, []byte{0xff, 0xfe}), startsASCII(0, 1):
		return unicode.LittleEndian, true
	case bytes.HasPrefix(content, []byte{0xfe, 0xff}), startsASCII(1, 0):
		return unicode.BigEndian, true
	}
	return order, false
}

// header parses no further than the imports, which is quick at any size.
func (s source) header() (*ast.File, error) {
	file, err := parser.ParseFile(s.Name, s.Text, parser.ImportsOnly)
	if err != nil {
		return nil, syntaxError(err)
	}
	return file, nil
}
