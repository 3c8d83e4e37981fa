package remote

import (
	"bytes"
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"math/big"
	"net"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"github.com/cityc/cityc/cache"
	"github.com/cityc/cityc/internal/fakeremote"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// dial returns a client, and a function that returns the failures it has reported.
func dial(t *testing.T, options Options) (*Client, func() string) {
	t.Helper()
	var mu sync.Mutex
	var failures string
	client, err := Dial(context.Background(), options, func(err error) {
		mu.Lock()
		defer mu.Unlock()
		failures += err.Error() + "\n"
	})
	check(t, err)
	t.Cleanup(func() { check(t, client.Close()) })
	return client, func() string {
		mu.Lock()
		defer mu.Unlock()
		return failures
	}
}

func keyOf(number int) cache.Digest { return cache.Sum(fmt.Append(nil, number)) }

// roundTrip stores blobs of awkward names and of the sizes given, and reports whether they come back.
func roundTrip(c *Client, key cache.Digest, sizes ...int) bool {
	want := map[string][]byte{}
	var sources []Source
	for i, size := range sizes {
		name := []string{"", "tile/1_-2", "tile", "..", "seal", "\x00 ş+%"}[i]
		want[name] = make([]byte, size)
		_, _ = rand.Read(want[name])
		sources = append(sources, Literal(name, want[name]))
	}
	c.Store(key, sources)
	blobs, found := c.Lookup(key)
	for _, blob := range blobs {
		data, fetched := c.Fetch(blob.Digest)
		found = found && fetched && bytes.Equal(data, want[blob.Name])
	}
	return found && len(blobs) == len(sizes)
}

func TestRoundTrip(t *testing.T) {
	client, failures := dial(t, Options{Cache: fakeremote.Start(t).URL()})
	const largestBatched = fakeremote.BatchLimit/4 - blobOverhead
	if !roundTrip(client, keyOf(1), 0, 1, largestBatched, largestBatched+1, chunkBytes, 2*chunkBytes+1) || !roundTrip(client, keyOf(2)) {
		t.Errorf("blobs did not come back: %s", failures())
	}
}

func TestLookupsAreBatched(t *testing.T) {
	const lookups = 300
	server := fakeremote.Start(t)
	client, _ := dial(t, Options{Cache: server.URL()})
	presence := &client.servers[0].presence
	var asked atomic.Int32
	presence.send = func(digests []cache.Digest) ([]bool, error) {
		for asked.Add(int32(len(digests))); ; time.Sleep(time.Millisecond) { // the first calls last until all have asked
			presence.mu.Lock()
			all := int(asked.Load())+len(presence.queue) >= lookups
			presence.mu.Unlock()
			if all {
				return client.servers[0].findBatch(digests)
			}
		}
	}
	var waiting sync.WaitGroup
	for i := range lookups {
		waiting.Go(func() { client.Lookup(keyOf(i)) })
	}
	waiting.Wait()
	if calls := server.Calls("FindMissingBlobs") + server.Calls("GetActionResult"); calls > concurrentBatches+1 {
		t.Errorf("%d misses took %d calls", lookups, calls)
	}
}

func TestRetriesAreBounded(t *testing.T) {
	server := fakeremote.Start(t)
	client, failures := dial(t, Options{Cache: server.URL(), Timeout: 5 * time.Second})
	client.Greet()
	server.Misbehave(fakeremote.Faults{Call: func(context.Context, string, int) error { return status.Error(codes.Internal, "broken") }})
	for i := range 10 {
		client.Lookup(keyOf(i))
	}
	if calls := server.Calls("FindMissingBlobs"); calls != mostAttempts || strings.Count(failures(), "\n") != 1 {
		t.Errorf("%d calls, and these failures: %s", calls, failures())
	}
}

func TestServerThatIsAlwaysSlowIsGivenUp(t *testing.T) {
	for _, required := range []bool{false, true} {
		client, failures := dial(t, Options{Cache: fakeremote.Start(t).URL(), Required: required})
		s := client.servers[0]
		s.timeLookup(time.Now().Add(-2 * DefaultTimeout))
		s.timeLookup(time.Now()) // a prompt answer makes up for it
		if s.timeLookup(time.Now().Add(-2 * DefaultTimeout)); !s.usable() {
			t.Errorf("given up too soon: %s", failures())
		}
		s.slowSince = s.slowSince.Add(-2 * DefaultTimeout)
		if s.timeLookup(time.Now().Add(-DefaultTimeout / 5)); s.usable() != required {
			t.Errorf("required is %v, but usable is %v", required, s.usable())
		}
	}
}

func TestServerThatHangsDuringAJobIsNoticed(t *testing.T) {
	server := fakeremote.Start(t)
	var hung atomic.Bool
	server.Misbehave(fakeremote.Faults{Call: func(ctx context.Context, method string, _ int) error {
		if method == "Execute" || hung.Load() {
			hung.Store(true)
			<-ctx.Done()
		}
		return nil
	}})
	client, failures := dial(t, Options{Executors: []string{server.URL()}, Timeout: 100 * time.Millisecond, ActionTimeout: time.Hour})
	done, _ := client.Execute(Job{Program: Literal("program", []byte("x")), ReplyFile: "reply", BlobFolder: "blobs"})
	if done || client.Capacity() != 0 || !strings.Contains(failures(), "no answer within") {
		t.Errorf("done is %v, the capacity %d, and the failures %q", done, client.Capacity(), failures())
	}
}

func TestHeadersAreSentButNeverShown(t *testing.T) {
	const secret = "s3cr3t,with=signs"
	server := fakeremote.Start(t)
	server.Misbehave(fakeremote.Faults{Call: func(ctx context.Context, _ string, _ int) error {
		got := strings.Join(metadata.ValueFromIncomingContext(ctx, "authorization"), "")
		if got == "Bearer "+secret {
			return nil
		}
		return status.Errorf(codes.Unauthenticated, "%q is wrong: no token %s", got, strings.TrimPrefix(got, "Bearer "))
	}})
	for _, header := range []string{"Authorization=Bearer " + secret, "authorization: Bearer " + secret} {
		client, failures := dial(t, Options{Cache: server.URL(), Headers: Headers{header}})
		if !roundTrip(client, keyOf(1), 1, fakeremote.BatchLimit) {
			t.Errorf("the right header fails: %s", failures())
		}
	}
	options := Options{Cache: server.URL(), Headers: Headers{"authorization=Bearer old-" + secret}}
	client, failures := dial(t, options)
	client.Greet()
	if shown := failures() + fmt.Sprintf("%v %+v %#v", options, options, options); strings.Contains(shown, "s3cr3t") || !strings.Contains(shown, "Unauthenticated") {
		t.Errorf("shown: %s", shown)
	}
}

func TestBadOptions(t *testing.T) {
	const url = "grpcs://127.0.0.1:0"
	for _, c := range []struct {
		options Options
		want    string
	}{
		{Options{Cache: "127.0.0.1:0"}, "must be grpc://"},
		{Options{Cache: "https://s3cr3t@127.0.0.1:0"}, "must be grpc://"},
		{Options{Executors: []string{"grpc://me:s3cr3t@127.0.0.1:0"}}, "cannot hold credentials"},
		{Options{Cache: url + "?key=s3cr3t"}, "cannot hold credentials"},
		{Options{Cache: url + "/main"}, "instance"},
		{Options{Cache: url, Headers: Headers{"a=b", "Bearer s3cr3t"}}, "header 2 is not name=value"},
		{Options{Cache: url, Headers: Headers{"a=s3cr3t\nb=c"}}, "header 1 is not name=value"},
		{Options{Cache: url, CAFile: "remote_test.go"}, "holds no PEM certificate"},
		{Options{Cache: url, ClientCert: "absent.pem"}, "client certificate"},
		{Options{Cache: url, Platform: []string{"linux"}}, "not name=value"},
		{Options{Cache: url, Timeout: -1}, "negative"},
	} {
		_, err := Dial(context.Background(), c.options, nil)
		if err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "s3cr3t") {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

// selfSigned writes a certificate for loopback and its key into one file.
func selfSigned(t *testing.T) (path string, pair tls.Certificate) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	check(t, err)
	template := &x509.Certificate{SerialNumber: big.NewInt(1), NotAfter: time.Now().Add(time.Hour), IPAddresses: []net.IP{{127, 0, 0, 1}}}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, &key.PublicKey, key)
	check(t, err)
	private, err := x509.MarshalPKCS8PrivateKey(key)
	check(t, err)
	text := append(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private})...)
	path = filepath.Join(t.TempDir(), "pair.pem")
	check(t, os.WriteFile(path, text, 0o600))
	pair, err = tls.X509KeyPair(text, text)
	check(t, err)
	return path, pair
}

func TestMutualTLS(t *testing.T) {
	serverFile, serverPair := selfSigned(t)
	clientFile, clientPair := selfSigned(t)
	clients := x509.NewCertPool()
	clients.AddCert(clientPair.Leaf)
	config := &tls.Config{Certificates: []tls.Certificate{serverPair}, ClientCAs: clients, ClientAuth: tls.RequireAndVerifyClientCert}
	url := "grpcs://" + fakeremote.Start(t, grpc.Creds(credentials.NewTLS(config))).Address
	for name, options := range map[string]Options{
		"trusted":               {CAFile: serverFile, ClientCert: clientFile, ClientKey: clientFile},
		"an unknown server":     {CAFile: clientFile, ClientCert: clientFile, ClientKey: clientFile, Timeout: time.Second},
		"no client certificate": {CAFile: serverFile, Timeout: time.Second},
	} {
		options.Cache = url
		client, failures := dial(t, options)
		if works := roundTrip(client, keyOf(1), 10); works != (name == "trusted") || works != (failures() == "") {
			t.Errorf("%s: works is %v, with the failures %q", name, works, failures())
		}
	}
}
