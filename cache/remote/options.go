package remote

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"regexp"
	"strings"
	"time"

	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
)

// Defaults for the Options that are left zero.
const (
	DefaultTimeout       = 10 * time.Second
	DefaultActionTimeout = 2 * time.Minute
	DefaultJobs          = 8
)

// Options says which servers to use, and how. The zero value uses none.
type Options struct {
	Cache     string   // grpc://host:port or grpcs://host:port; by default the first executor
	Executors []string // each job goes to the least busy
	Instance  string
	ReadOnly  bool // store no results
	Required  bool // a server's failure is an error, not a warning

	Headers    Headers
	CAFile     string // PEM certificates to trust in place of the system's
	ClientCert string // PEM file, for mutual TLS
	ClientKey  string // PEM file

	Timeout       time.Duration // for a call, or for a transfer to move on
	ActionTimeout time.Duration // for a job, its wait in the server's queue included

	Jobs     int      // at once on each executor
	Binary   string   // the Linux program that workers run
	Platform []string // name=value, by which a server picks workers
}

// Enabled reports whether any server is named.
func (o Options) Enabled() bool { return o.Cache != "" || len(o.Executors) > 0 }

// Headers are sent with every call, each written name=value. They print without their values.
type Headers []string

// Format keeps the values out of logs.
func (h Headers) Format(out fmt.State, _ rune) { _, _ = fmt.Fprintf(out, "[%d hidden]", len(h)) }

var headerSyntax = regexp.MustCompile(`^([\w.-]+) *[=:] *([ -~]+)$`)

// pairs returns names and values by turns. Its error quotes nothing, since a misspelt header is still a secret.
func (h Headers) pairs() ([]string, error) {
	var pairs []string
	for i, header := range h {
		parts := headerSyntax.FindStringSubmatch(strings.TrimSpace(header))
		if parts == nil {
			return nil, fmt.Errorf("remote header %d is not name=value in printable ASCII", i+1)
		}
		pairs = append(pairs, strings.ToLower(parts[1]), parts[2])
	}
	return pairs, nil
}

// redactor hides header values, whole and word by word, in what a server says back.
func redactor(pairs []string) *strings.Replacer {
	const shortestSecret = 4 // hiding anything shorter would shred the message
	var replacements []string
	for i := 1; i < len(pairs); i += 2 {
		for _, secret := range append([]string{pairs[i]}, strings.Fields(pairs[i])...) {
			if len(secret) >= shortestSecret {
				replacements = append(replacements, secret, "[hidden]")
			}
		}
	}
	return strings.NewReplacer(replacements...)
}

// parseAddress returns scheme://host:port. Its errors do not quote the URL, which may hold a password.
func parseAddress(text string) (string, error) {
	parsed, err := url.Parse(text)
	if err != nil || parsed.Scheme != "grpc" && parsed.Scheme != "grpcs" || parsed.Hostname() == "" {
		return "", errors.New("a remote's URL must be grpc://host:port, or grpcs://host:port for TLS")
	}
	if parsed.User != nil || parsed.RawQuery != "" {
		return "", errors.New("a remote's URL cannot hold credentials; send them as a remote header")
	}
	if strings.Trim(parsed.Path, "/") != "" {
		return "", errors.New("a remote's URL cannot have a path; give that as the remote instance")
	}
	port := parsed.Port()
	if port == "" {
		port = map[string]string{"grpc": "80", "grpcs": "443"}[parsed.Scheme]
	}
	return parsed.Scheme + "://" + net.JoinHostPort(parsed.Hostname(), port), nil
}

func (o Options) credentials(scheme string) (credentials.TransportCredentials, error) {
	if scheme == "grpc" {
		return insecure.NewCredentials(), nil
	}
	config := &tls.Config{MinVersion: tls.VersionTLS12}
	if o.CAFile != "" {
		pem, err := os.ReadFile(o.CAFile)
		if err != nil {
			return nil, fmt.Errorf("the remote's CA certificates: %w", err)
		}
		if config.RootCAs = x509.NewCertPool(); !config.RootCAs.AppendCertsFromPEM(pem) {
			return nil, fmt.Errorf("%s holds no PEM certificate", o.CAFile)
		}
	}
	if o.ClientCert != "" || o.ClientKey != "" {
		pair, err := tls.LoadX509KeyPair(o.ClientCert, o.ClientKey)
		if err != nil {
			return nil, fmt.Errorf("the client certificate and key: %w", err)
		}
		config.Certificates = []tls.Certificate{pair}
	}
	return credentials.NewTLS(config), nil
}
