// What a Go programmer expects to see unfolded on well-known types and interfaces. The expectations are model-labelled,
// and were written before the ranking was. A name with `!` must not be in view. Pointer stars are left out.

/** By package, the interfaces under "Implements" of each type, and the concrete implementers of each interface. */
export const STANDARD = {
  bytes: {
    'Buffer implements': 'io.Reader io.Writer fmt.Stringer !expvar.Var !jpeg.Reader !flate.Reader',
    'Reader implements': 'io.Reader io.ReaderAt io.Seeker io.WriterTo',
  },
  strings: {
    'Builder implements': 'io.Writer io.StringWriter fmt.Stringer !expvar.Var',
    'Reader implements': 'io.Reader io.ReaderAt io.Seeker',
  },
  bufio: {
    'Reader implements': 'io.Reader io.ByteReader io.RuneReader',
    'Writer implements': 'io.Writer io.StringWriter',
  },
  os: { 'File implements': 'io.Reader io.Writer io.Closer fs.File' },
  time: {
    'Time implements': 'fmt.Stringer json.Marshaler encoding.TextMarshaler !expvar.Var',
    'Duration implements': 'fmt.Stringer !expvar.Var',
  },
  net: {
    'TCPConn implements': 'Conn io.Reader io.Writer',
    'IP implements': 'fmt.Stringer encoding.TextMarshaler !expvar.Var',
    'OpError implements': 'error Error',
    'Conn implementers': 'TCPConn UDPConn UnixConn tls.Conn',
    'Listener implementers': 'TCPListener UnixListener',
  },
  'net/http': {
    'ServeMux implements': 'Handler',
    'Handler implementers': 'HandlerFunc ServeMux httputil.ReverseProxy',
    'ResponseWriter implementers': 'httptest.ResponseRecorder',
  },
  'crypto/tls': { 'Conn implements': 'net.Conn io.Reader io.Writer' },
  'compress/gzip': { 'Writer implements': 'io.Writer io.WriteCloser' },
  'math/big': { 'Int implements': 'fmt.Stringer fmt.Formatter json.Marshaler !expvar.Var' },
  'database/sql': { 'NullString implements': 'Scanner driver.Valuer' },
  embed: { 'FS implements': 'fs.FS fs.ReadDirFS fs.ReadFileFS' },
  expvar: { 'Int implements': 'Var' },
  image: { 'RGBA implements': 'Image draw.Image', 'Image implementers': 'RGBA NRGBA Gray' },
  io: {
    'Reader implementers': 'os.File bytes.Buffer bytes.Reader strings.Reader bufio.Reader',
    'Writer implementers': 'os.File bytes.Buffer bufio.Writer strings.Builder',
    'Closer implementers': 'os.File',
  },
  'io/fs': { 'FS implementers': 'embed.FS zip.Reader fstest.MapFS' },
  sort: { 'Interface implementers': 'IntSlice StringSlice Float64Slice' },
  sync: { 'Locker implementers': 'Mutex RWMutex' },
  'log/slog': { 'Handler implementers': 'TextHandler JSONHandler' },
  fmt: { 'Stringer implementers': 'time.Time time.Duration' },
};

/** The same for modules that may be in the module cache, by `path@version`. */
export const MODULES = {
  'go.uber.org/zap@v1.28.0': {
    'go.uber.org/zap': { 'AtomicLevel implements': 'zapcore.LevelEnabler http.Handler fmt.Stringer !expvar.Var' },
    'go.uber.org/zap/zapcore': {
      'Level implements': 'LevelEnabler fmt.Stringer flag.Value encoding.TextMarshaler !expvar.Var',
      'BufferedWriteSyncer implements': 'WriteSyncer io.Writer',
      'WriteSyncer implementers': 'BufferedWriteSyncer',
    },
    'go.uber.org/zap/buffer': { 'Buffer implements': 'io.Writer fmt.Stringer !expvar.Var' },
  },
  'github.com/google/uuid@v1.6.0': {
    'github.com/google/uuid': {
      'UUID implements': 'fmt.Stringer sql.Scanner driver.Valuer encoding.TextMarshaler !expvar.Var',
    },
  },
  'golang.org/x/net@v0.60.0': {
    'golang.org/x/net/websocket': { 'Conn implements': 'net.Conn io.Reader io.Writer' },
    'golang.org/x/net/http2': { 'Transport implements': 'http.RoundTripper' },
    'golang.org/x/net/webdav': { 'FileSystem implementers': 'Dir' },
  },
  'golang.org/x/text@v0.42.0': {
    'golang.org/x/text/language': { 'Tag implements': 'fmt.Stringer encoding.TextMarshaler !expvar.Var' },
    'golang.org/x/text/transform': { 'Transformer implementers': 'encoding.Decoder encoding.Encoder norm.Form' },
  },
};

/** The expected names that the ranking leaves just out of view. */
export const STILL_FOLDED = {
  'image.Image implementers': ['NRGBA'],
  'io.Reader implementers': ['bytes.Reader'],
};
