// Package content gets at what a data file holds, however it was saved:
// compressed, in an archive, or as text in any common encoding. It knows
// formats by their bytes, never by a file's name.
package content

import (
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"

	"github.com/cityc/cityc/internal/diag"
)

const (
	deepestNesting = 3      // a compressed file in an archive in an archive
	mostMembers    = 10_000 // files in one archive
)

// File is one file's contents. Name is a path within an archive, or else the name that Unpack was given.
type File struct {
	Name string
	Data []byte
}

// Unpack undoes gzip, bzip2, Zstandard and zip, and returns the files within,
// ordered by name. Any other data comes back as it is. The error is a diag.Diagnostic.
func Unpack(name string, data []byte) ([]File, error) {
	files, err := unpack(File{name, data}, NewAllowance(len(data)), 0)
	if err == nil && len(files) == 0 {
		err = diag.New("damaged-file", "the archive holds no file")
	}
	slices.SortStableFunc(files, func(a, b File) int { return strings.Compare(a.Name, b.Name) })
	return files, err
}

// packing is a way to store files in fewer bytes.
type packing struct {
	name, magic string
	open        func(io.Reader) (io.ReadCloser, error) // nil for an archive
}

var packings = []packing{
	{"zip", "PK\x03\x04", nil},
	{"zip", "PK\x05\x06", nil},
	{"gzip", "\x1f\x8b", func(r io.Reader) (io.ReadCloser, error) { return gzip.NewReader(r) }},
	{"bzip2", "BZh", func(r io.Reader) (io.ReadCloser, error) { return io.NopCloser(bzip2.NewReader(r)), nil }},
	{"Zstandard", "\x28\xb5\x2f\xfd", OpenZstandard},
}

// OpenZstandard returns a reader of Zstandard data that starts no goroutine and needs at most 128 MiB.
func OpenZstandard(r io.Reader) (io.ReadCloser, error) {
	decoder, err := zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(1<<27))
	if err != nil {
		return nil, err
	}
	return decoder.IOReadCloser(), nil
}

func unpack(file File, allowance *Allowance, depth int) ([]File, error) {
	index := slices.IndexFunc(packings, func(p packing) bool { return bytes.HasPrefix(file.Data, []byte(p.magic)) })
	if index < 0 {
		return []File{file}, nil
	}
	if depth == deepestNesting {
		return nil, diag.New("unpack-limit", "the file is packed more than %d times over", deepestNesting).
			Fix("unpack it first")
	}
	members, err := packings[index].members(file, allowance)
	if _, known := errors.AsType[diag.Diagnostic](err); known {
		return nil, err
	} else if err != nil {
		return nil, diag.New("damaged-file", "the %s data is cut short or damaged: %v", packings[index].name, err).
			Fix("download or export the file again")
	}
	var files []File
	for _, member := range members {
		within, err := unpack(member, allowance, depth+1)
		if err != nil {
			return nil, err
		}
		files = append(files, within...)
	}
	return files, nil
}

func (p packing) members(file File, allowance *Allowance) ([]File, error) {
	if p.open == nil {
		return zipMembers(file.Data, allowance)
	}
	packed := bytes.NewReader(file.Data)
	stream, err := p.open(packed)
	if err != nil {
		return nil, err
	}
	data, err := allowance.readStream(stream, packed)
	if suffix := strings.ToLower(path.Ext(file.Name)); slices.Contains([]string{".gz", ".bz2", ".zst"}, suffix) {
		file.Name = file.Name[:len(file.Name)-len(suffix)]
	}
	return []File{{file.Name, data}}, errors.Join(err, stream.Close())
}

func zipMembers(data []byte, allowance *Allowance) ([]File, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // names never reach the disk
		return nil, err
	}
	if len(archive.File) > mostMembers {
		return nil, diag.New("unpack-limit", "the archive holds more than %d files", mostMembers).
			Fix("unpack it and name the one file that you need")
	}
	members := slices.DeleteFunc(archive.File, func(member *zip.File) bool {
		return strings.HasSuffix(member.Name, "/") || strings.HasPrefix(member.Name, "__MACOSX/") ||
			strings.HasPrefix(path.Base(member.Name), ".")
	})
	for _, member := range members {
		if member.Flags&1 != 0 {
			return nil, diag.New("unknown-format", "the archive needs a password").Fix("unpack it first")
		}
		if err := allowance.Take(member.UncompressedSize64); err != nil {
			return nil, err
		}
	}
	files := make([]File, len(members))
	for i, member := range members {
		if files[i], err = readMember(member); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// readMember relies on archive/zip, which fails once a member outgrows its stated size.
func readMember(member *zip.File) (File, error) {
	stream, err := member.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return File{}, diag.New("unknown-format", "the archive uses zip method %d, which cityc does not read", member.Method).
			Fix("unpack it first")
	} else if err != nil {
		return File{}, err
	}
	data := bytes.NewBuffer(make([]byte, 0, member.UncompressedSize64+bytes.MinRead))
	_, err = data.ReadFrom(stream)
	return File{strings.ReplaceAll(member.Name, `\`, "/"), data.Bytes()}, errors.Join(err, stream.Close())
}
