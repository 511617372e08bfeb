module github.com/numtower/numtower

go 1.23.0

require (
	github.com/cockroachdb/apd/v3 v3.2.3
	github.com/creack/pty v1.1.24
	github.com/ericlagergren/decimal v0.0.0-20240411145413-00de7ca16731
	github.com/stretchr/testify v1.12.1
	golang.org/x/term v0.34.0
	golang.org/x/text v0.28.0
	pgregory.net/rapid v1.3.0
)

require (
	go.yaml.in/yaml/v3 v3.0.5 // indirect
	golang.org/x/sys v0.35.0 // indirect
)
