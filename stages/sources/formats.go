package sources

import (
	"cmp"
	"path"
	"regexp"
	"strings"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/dxf"
	"github.com/cityc/cityc/internal/format/geojson"
	"github.com/cityc/cityc/internal/format/osm"
	"github.com/cityc/cityc/internal/format/shapefile"
	"github.com/cityc/cityc/internal/plan"
)

// reader reads one format, and may look for a file's companions among all the others.
type reader func(s *source, file content.File, all []content.File) (dataset.Dataset, error)

// readerOf knows a map by how it starts, and returns nil for anything else.
func readerOf(data []byte) reader {
	start := strings.ToLower(strings.TrimLeft(unwrap(string(content.Text(data[:min(len(data), 1<<13)]))), " \t\r\n\x1e"))
	starts := func(mark string) bool { return strings.HasPrefix(start, mark) }
	beforeFeatures, _, _ := strings.Cut(start, `"feature`)
	switch {
	case osm.IsPBF(data):
		return func(_ *source, file content.File, _ []content.File) (dataset.Dataset, error) {
			return osm.ReadPBF(file.Data)
		}
	case shapefile.Is(data):
		return (*source).readShapefile
	case dxf.Is(data):
		return (*source).readDrawing
	case starts("<") && strings.Contains(start, "<osm"):
		return textReader(osm.ReadXML, osm.DeclaredEncoding(data))
	case starts("{") && strings.Contains(beforeFeatures, `"elements"`):
		return textReader(osm.ReadJSON, "")
	case starts("{") || starts("["):
		return textReader(geojson.Read, "")
	}
	return nil
}

// unwrap drops what web maps and notes put around JSON: comments before it, a variable's name, or a Markdown fence.
func unwrap(text string) string {
	if start := strings.TrimSpace(text[:min(len(text), 64)]); start == "" || !strings.Contains("/`vlc", start[:1]) {
		return text
	}
	opening := regexp.MustCompile(`^(?:\s+|//.*|/\*(?s:.*?)\*/|\x60{3}\w*|(?:var|let|const)\s+\w+\s*=)*`).FindString(text[:min(len(text), 1<<13)])
	return strings.Repeat("\n", strings.Count(opening, "\n")) + strings.TrimRight(text[len(opening):], " \t\r\n;`")
}

func (s *source) read(file content.File, all []content.File) (dataset.Dataset, error) {
	set, err := readerOf(file.Data)(s, file, all)
	set.CRS = cmp.Or(set.CRS, strings.TrimSpace(content.NewDecoder().File(companion(file, ".prj", all))))
	return set, err
}

func textReader(read func(string) (dataset.Dataset, error), declared string) reader {
	return func(s *source, file content.File, _ []content.File) (dataset.Dataset, error) {
		decoder := content.NewDecoder(s.Encoding, declared)
		text := decoder.File(file.Data)
		s.noteGuess(decoder.Guessed)
		set, err := read(unwrap(text))
		if err != nil && decoder.Guessed != "" { // in Shift JIS, half of a letter may look like a backslash
			err = diag.From(err)[0].Fix(`the text is not UTF-8: state its code page, as in encoding: "shift_jis", or export it again`)
		}
		return set, err
	}
}

func (s *source) readShapefile(file content.File, all []content.File) (dataset.Dataset, error) {
	files := shapefile.Files{SHP: file.Data, SHX: companion(file, ".shx", all), DBF: companion(file, ".dbf", all)}
	decoder := content.NewDecoder(s.Encoding, string(content.Text(companion(file, ".cpg", all))), shapefile.CodePage(files.DBF))
	set, err := shapefile.Read(files, decoder)
	s.noteGuess(decoder.Guessed)
	return set, err
}

func (s *source) readDrawing(file content.File, _ []content.File) (dataset.Dataset, error) {
	drawing, err := dxf.Read(file.Data, s.Encoding)
	if err != nil {
		return dataset.Dataset{}, err
	}
	s.noteGuess(drawing.GuessedWord)
	set := drawing.Plan(plan.Layer(s.As), s.wants)
	if s.CRS == "" {
		drawing.Georeference(&set, dataset.Units[s.Units])
	}
	return set, nil
}

func (s *source) noteGuess(word string) {
	if word != "" {
		s.warn(s.problem("guessed-encoding", "the text is not UTF-8 and names no code page; as Windows-1252 it has the word %.40q", word).
			Fix(`if that is wrong, state the code page, as in encoding: "windows-1254"`))
	}
}

// companion returns the file that has the same name as a shapefile or a drawing, and another extension.
func companion(file content.File, extension string, all []content.File) []byte {
	for _, name := range dataset.Companions(file.Name, file.Data) {
		for _, other := range all {
			if path.Ext(name) == extension && strings.EqualFold(other.Name, path.Join(path.Dir(file.Name), name)) {
				return other.Data
			}
		}
	}
	return nil
}
