package main

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/go-git/go-git/v5"
	"github.com/go-git/go-git/v5/plumbing"
	"github.com/go-git/go-git/v5/plumbing/object"
)

type codeBlock struct{ language, text string }

var (
	fence      = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	savedAs    = regexp.MustCompile(`\A// (\S+\.cue)\n`)
	statedFile = regexp.MustCompile(`"([\w./-]+\.[a-z]{3,7}(?:\.gz|\.bz2)?)"`)
	shellWord  = regexp.MustCompile(`(?:[^\s']|'[^']*')+`)
	link       = regexp.MustCompile(`\]\(([\w./-]*)(?:#([^)]*))?\)`)
)

func codeBlocks(page string) (blocks []codeBlock) {
	for _, match := range fence.FindAllStringSubmatch(page, -1) {
		blocks = append(blocks, codeBlock{match[1], match[2]})
	}
	return blocks
}

// pages returns the manual, by each page's path in the repository.
func pages(t *testing.T) map[string]string {
	paths, err := filepath.Glob(filepath.Join(repository, "docs", "*.md"))
	must(t, err)
	texts := map[string]string{}
	for _, path := range append(paths, filepath.Join(repository, "README.md")) {
		text, err := os.ReadFile(path)
		must(t, err)
		texts[filepath.ToSlash(path)[len(repository)+1:]] = string(text)
	}
	return texts
}

func TestLinksInTheDocsLeadSomewhere(t *testing.T) {
	all := pages(t)
	for name, page := range all {
		for _, match := range link.FindAllStringSubmatch(page, -1) {
			target := filepath.ToSlash(filepath.Join(filepath.Dir(name), match[1]))
			if match[1] == "" {
				target = name
			}
			heading := regexp.MustCompile("(?im)^#+ `?" + strings.ReplaceAll(regexp.QuoteMeta(match[2]), "-", `\W+`) + "`?$")
			if _, err := os.Stat(filepath.Join(repository, target)); err != nil || match[2] != "" && !heading.MatchString(all[target]) {
				t.Errorf("%s: the link %s is broken", name, match[0])
			}
		}
		if !strings.Contains(all["README.md"], "("+name+")") && name != "README.md" {
			t.Errorf("the README does not list %s", name)
		}
	}
}

// Each page is followed from top to bottom in a copy of the repository. A spec that starts
// with a comment such as "// town.cue" is saved under that name, for the commands after it.
func TestSpecsAndCommandsInTheDocsWork(t *testing.T) {
	cache := t.TempDir()
	for name, page := range pages(t) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := copyOf(t, "cities", "golden")
			if strings.Contains(page, "HEAD:") {
				commitAll(t, dir)
			}
			for _, block := range codeBlocks(page) {
				switch block.language {
				case "cue":
					cityc(t, dir, cache, "vet", saveSpec(t, dir, block.text))
				case "sh":
					for line := range strings.Lines(strings.ReplaceAll(block.text, "\\\n", "")) {
						runLine(t, dir, cache, line)
					}
				}
			}
		})
	}
}

func commitAll(t *testing.T, dir string) {
	repo, err := git.PlainInitWithOptions(dir, &git.PlainInitOptions{InitOptions: git.InitOptions{DefaultBranch: plumbing.Main}})
	must(t, err)
	tree, err := repo.Worktree()
	must(t, err)
	must(t, tree.AddWithOptions(&git.AddOptions{All: true}))
	_, err = tree.Commit("start", &git.CommitOptions{Author: &object.Signature{Name: "test"}})
	must(t, err)
}

// saveSpec completes an excerpt with a name, and with a stand-in for each data file that it states.
func saveSpec(t *testing.T, dir, text string) (name string) {
	if name = "excerpt.cue"; savedAs.MatchString(text) {
		name = savedAs.FindStringSubmatch(text)[1]
	}
	if !strings.Contains("\n"+text, "\nname:") {
		text += "name: \"excerpt\"\n"
	}
	must(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	for _, match := range statedFile.FindAllStringSubmatch(text, -1) {
		path := filepath.Join(dir, match[1])
		if _, err := os.Stat(path); err != nil {
			must(t, os.MkdirAll(filepath.Dir(path), 0o777))
			must(t, os.WriteFile(path, nil, 0o666))
		}
	}
	return name
}

func runLine(t *testing.T, dir, cache, line string) {
	line, _, _ = strings.Cut(line, " #")
	var words []string
	for _, word := range shellWord.FindAllString(line, -1) {
		words = append(words, strings.ReplaceAll(word, "'", ""))
	}
	switch {
	case len(words) == 0:
	case words[0] == "make": // CI runs the targets themselves
		makefile, err := os.ReadFile(filepath.Join(repository, "Makefile"))
		if must(t, err); !strings.Contains(string(makefile), "\n"+words[1]+":") {
			t.Errorf("%s: the Makefile has no such target", line)
		}
	case filepath.Base(words[0]) != "cityc":
		t.Errorf("%s: only cityc and make can be tested", line)
	case words[1] == "view" || slices.Contains(words, "--watch"):
		startAndStop(t, dir, cache, words[1:])
	default:
		cityc(t, dir, cache, words[1:]...)
	}
}

// startAndStop runs a command that never ends until it prints its first result.
func startAndStop(t *testing.T, dir, cache string, args []string) {
	command := exec.CommandContext(t.Context(), "cityc", append(args, "--cache-dir", cache, "--quiet")...)
	command.Dir, command.Stderr = dir, t.Output()
	printed, err := command.StdoutPipe()
	must(t, err)
	must(t, command.Start())
	if _, err := bufio.NewReader(printed).ReadString('\n'); err == io.EOF {
		t.Errorf("cityc %v has ended", args)
	}
	_ = command.Process.Kill()
	_ = command.Wait() // it was killed
}
