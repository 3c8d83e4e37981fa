package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

const sizePrefixes = "KMGT"

var sizeSyntax = regexp.MustCompile(`^(\d+(?:\.\d+)?) *(?:([` + sizePrefixes + `])(I?))?B?$`)

// parseSize reads a number of bytes, such as 500MB, 1.5G or 2GiB.
func parseSize(text string) (bytes int64, ok bool) {
	parts := sizeSyntax.FindStringSubmatch(strings.ToUpper(strings.TrimSpace(text)))
	if parts == nil {
		return 0, false
	}
	size, err := strconv.ParseFloat(parts[1], 64)
	step := 1000.0
	if parts[3] != "" {
		step = 1024
	}
	if parts[2] != "" {
		for range strings.Index(sizePrefixes, parts[2]) + 1 {
			size *= step
		}
	}
	if err != nil || size > 1<<62 {
		return 0, false
	}
	return int64(size + 0.5), true
}

func formatSize(bytes int64) string {
	size, text := float64(bytes), fmt.Sprintf("%d B", bytes)
	for _, prefix := range sizePrefixes {
		if size /= 1000; size >= 0.99995 {
			text = fmt.Sprintf("%.1f %cB", size, prefix)
		}
	}
	return text
}
