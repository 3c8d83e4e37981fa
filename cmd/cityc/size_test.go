package main

import "testing"

func TestParseSize(t *testing.T) {
	for text, want := range map[string]int64{
		"0": 0, "512": 512, "512B": 512, "10GB": 10e9, "1.5 g": 1.5e9, "2GiB": 2 << 30, " 64kb ": 64e3, "1Ti": 1 << 40,
		"": -1, "-1": -1, "lots": -1, "1,5GB": -1, "10 GBit": -1, "1e9": -1, "99999999999TB": -1,
	} {
		if got, ok := parseSize(text); ok != (want >= 0) || ok && got != want {
			t.Errorf("%q: got %d, %v; want %d", text, got, ok, want)
		}
	}
}

func TestFormatSize(t *testing.T) {
	for bytes, want := range map[int64]string{0: "0 B", 999: "999 B", 1500: "1.5 KB", 999_990: "1.0 MB", 10e9: "10.0 GB"} {
		if got := formatSize(bytes); got != want {
			t.Errorf("%d: got %s, want %s", bytes, got, want)
		}
	}
}
