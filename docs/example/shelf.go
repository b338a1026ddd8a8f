// Package shelf keeps values under string keys, in memory or on disk.
//
// Everything is built on one small interface, [Store]. Start with [NewMemory],
// and move to [example.com/shelf/disk.Dir] when values have to outlive the
// process:
//
//	store := shelf.NewMemory(shelf.MaxSize(64 * shelf.MiB))
//	err := store.Put("greeting", []byte("hello"))
//
// # Keys
//
// A key is a short name that is safe as a file name on every system:
//
//   - it has from 1 to [MaxKeyLength] characters;
//   - it holds only lower-case ASCII letters, digits, '-' and '_'.
//
// # Typed values
//
// Stores deal in bytes. [Typed] pairs one with a [Codec], so that callers deal
// in their own types.
package shelf

import (
	"errors"
	"fmt"
	"iter"

	"example.com/shelf/internal/keys"
)

// MaxKeyLength is the length of the longest key, in bytes.
const MaxKeyLength = keys.MaxLength

// These errors come wrapped in a [KeyError]. Test for them with [errors.Is].
var (
	ErrNotFound = errors.New("not found")     // no value has the key
	ErrBadKey   = errors.New("bad key")       // the key breaks the rules for keys
	ErrFull     = errors.New("store is full") // the value does not fit
)

// A Getter is the read-only half of a [Store].
type Getter interface {
	// Get returns a copy of the value under key, or [ErrNotFound].
	Get(key string) ([]byte, error)

	// Keys yields every key, in sorted order.
	Keys() iter.Seq[string]
}

// A Store keeps values under keys. It is safe for concurrent use.
type Store interface {
	Getter

	// Put stores a copy of value under key, in place of any earlier one.
	Put(key string, value []byte) error

	// Delete removes the value under key. Deleting a missing key is no error.
	Delete(key string) error
}

// A Cloner is a store that can copy itself cheaply.
type Cloner interface {
	// Clone returns a store with the same values, which changes independently.
	Clone() Store
}

// A KeyError records a failed operation and the key that it was for.
type KeyError struct {
	Op  string // "get", "put" or "delete"
	Key string // the key as the caller gave it
	Err error  // the cause, such as [ErrNotFound]
}

func (e *KeyError) Error() string {
	return fmt.Sprintf("shelf: %s %q: %v", e.Op, e.Key, e.Err)
}

// Unwrap returns the cause.
func (e *KeyError) Unwrap() error { return e.Err }

// Copy puts every value of src into dst. It stops at the first error.
func Copy(dst Store, src Getter) error {
	for key := range src.Keys() {
		value, err := src.Get(key)
		if err != nil {
			return err
		}
		if err := dst.Put(key, value); err != nil {
			return err
		}
	}
	return nil
}

// BUG(shelf): [Copy] fails with [ErrNotFound] if a key is deleted from its source while it runs.
