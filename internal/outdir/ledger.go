package outdir

import (
	"encoding/json"
	"io/fs"
	"os"
)

const (
	scratchFolder = ".cityc"
	ledgerName    = scratchFolder + "/ledger.json"
	ledgerFormat  = 1
)

// ledger remembers the files that builds have put in the folder. It spares an
// unchanged file from being written again, and it claims new files before they
// appear, so that they are still known as ours after a crash. Losing it is harmless.
type ledger struct {
	Format int              `json:"format"`
	Files  map[string]entry `json:"files"`
}

type entry struct {
	Recipe string `json:"recipe"`
	SHA256 string `json:"sha256"`
	Stamp  stamp  `json:"stamp"`
}

// stamp changes whenever a file does. Changed is the one time that a program cannot set back.
type stamp struct {
	Size     int64 `json:"size"`
	Modified int64 `json:"modified"`
	Changed  int64 `json:"changed"`
}

func stampOf(info fs.FileInfo) stamp {
	return stamp{info.Size(), info.ModTime().UnixNano(), changeTime(info)}
}

func readLedger(root *os.Root) ledger {
	var read ledger
	content, err := root.ReadFile(ledgerName)
	if err != nil || json.Unmarshal(content, &read) != nil || read.Format != ledgerFormat || read.Files == nil {
		return ledger{ledgerFormat, map[string]entry{}}
	}
	return read
}

// claim enters a file as ours, and keeps what is known of it.
func (l ledger) claim(name string) {
	if _, known := l.Files[name]; !known {
		l.Files[name] = entry{}
	}
}

func (l ledger) write(root *os.Root) error {
	content, err := json.Marshal(l)
	if err == nil {
		err = root.WriteFile(ledgerName+".new", content, 0o666)
	}
	if err != nil {
		return err
	}
	return root.Rename(ledgerName+".new", ledgerName)
}
