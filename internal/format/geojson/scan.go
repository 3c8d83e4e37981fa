package geojson

import (
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/cityc/cityc/internal/dataset"
)

// deepestNesting bounds the arrays and objects within each other.
const deepestNesting = 64

// scanner reads JSON in place, many times faster than encoding/json. It lets
// pass what has only one meaning, such as a trailing comma or NaN. Its first
// fault moves it to the end, so callers need not check for one.
type scanner struct {
	text      string
	at, depth int
	fault     error
}

// peek skips white space and returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	for ; s.at < len(s.text); s.at++ {
		if b := s.text[s.at]; b > ' ' {
			return b
		}
	}
	return 0
}

func (s *scanner) fail(expected string) {
	if s.fault == nil {
		fault := dataset.Damaged("the file is cut short: it ends where JSON needs %s", expected)
		if s.at < len(s.text) {
			found, _ := utf8.DecodeRuneInString(s.text[s.at:])
			fault = dataset.Damaged("found %q where JSON needs %s", found, expected).Fix("mend the text there, or export the file again")
		}
		before := s.text[:s.at]
		fault.Line, fault.Column = strings.Count(before, "\n")+1, len(before)-strings.LastIndexByte(before, '\n')
		s.fault = fault
	}
	s.at = len(s.text)
}

// enter steps into the array or object that peek found, and reports whether it holds anything.
func (s *scanner) enter(closing byte) bool {
	if s.depth++; s.depth > deepestNesting {
		s.fail("a plain value, being " + strconv.Itoa(deepestNesting) + " levels deep")
		return false
	}
	s.at++
	return !s.leave(closing)
}

func (s *scanner) leave(closing byte) bool {
	if s.peek() != closing {
		return false
	}
	s.at++
	s.depth--
	return true
}

// more steps over what follows an element, and reports whether another comes.
func (s *scanner) more(closing byte) bool {
	if s.peek() == ',' {
		s.at++
		return !s.leave(closing)
	}
	if !s.leave(closing) {
		s.fail("a comma or " + string(closing))
	}
	return false
}

// object calls member at each value of an object, which must read it. Anything else is skipped.
func (s *scanner) object(member func(key string)) {
	if s.peek() != '{' {
		s.skip()
		return
	}
	for more := s.enter('}'); more; more = s.more('}') {
		if s.peek() != '"' {
			s.fail("a name in double quotes")
			return
		}
		key := s.quoted()
		if s.peek() != ':' {
			s.fail("a colon")
			return
		}
		s.at++
		member(key)
	}
}

// array calls element at each value of an array, which must read it. Anything else is skipped.
func (s *scanner) array(element func()) {
	if s.peek() != '[' {
		s.skip()
		return
	}
	for more := s.enter(']'); more; more = s.more(']') {
		element()
	}
}

func (s *scanner) skip() { s.scalar() }

// scalar reads any value, and returns its text. Null, arrays and objects give "".
func (s *scanner) scalar() string {
	switch s.peek() {
	case '"':
		return s.quoted()
	case '{':
		s.object(func(string) { s.skip() })
		return ""
	case '[':
		s.array(s.skip)
		return ""
	}
	start := s.at
	for s.at < len(s.text) && inWord(s.text[s.at]) {
		s.at++
	}
	switch word := s.text[start:s.at]; {
	case word == "null" || word == "NaN":
		return ""
	case word == "true" || word == "false" || word == "Infinity" || word != "" && word[0] <= '9':
		return word
	case s.at < len(s.text):
		s.at = start
	}
	s.fail("a value")
	return ""
}

func inWord(b byte) bool {
	return b-'0' < 10 || b|0x20-'a' < 26 || b == '.' || b == '-' || b == '+'
}

func (s *scanner) quoted() string {
	start, escaped := s.at, false
	for at := start + 1; at < len(s.text); at++ {
		switch s.text[at] {
		case '\\':
			at, escaped = at+1, true
		case '"':
			if s.at = at + 1; escaped {
				return unescape(s.text[start:s.at])
			}
			return s.text[start+1 : at]
		}
	}
	s.at = len(s.text)
	s.fail("a closing quote")
	return ""
}

// unescape keeps the backslashes of a string that is not escaped properly, such as a Windows path.
func unescape(quoted string) string {
	text := quoted[1 : len(quoted)-1]
	_ = json.Unmarshal([]byte(quoted), &text)
	return text
}

// number reads a coordinate, also from a string. Any other value gives NaN.
// Decimals beyond the 18th digit are dropped, which moves a point by nanometres.
func (s *scanner) number() float64 {
	text, at, sign := s.text, s.at, 1.0
	if at < len(text) && text[at] == '-' {
		at, sign = at+1, -1
	}
	start, digits, divisor := at, int64(0), 1.0
	for ; at < len(text) && text[at]-'0' < 10 && digits < 1e17; at++ {
		digits = digits*10 + int64(text[at]-'0')
	}
	if at < len(text) && text[at] == '.' {
		for at++; at < len(text) && text[at]-'0' < 10; at++ {
			if digits < 1e17 {
				digits, divisor = digits*10+int64(text[at]-'0'), divisor*10
			}
		}
	}
	const greatestExact = 1e22 // power of ten in a float64
	if at > start && at < len(text) && !inWord(text[at]) && divisor <= greatestExact {
		s.at = at
		return sign * float64(digits) / divisor
	}
	if value, rest, ok := dataset.Number(s.scalar()); ok && rest == "" {
		return value
	}
	return math.NaN()
}
