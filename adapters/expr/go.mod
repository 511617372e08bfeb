module github.com/numtower/numtower/adapters/expr

go 1.23.0

require (
	github.com/expr-lang/expr v1.18.2
	github.com/numtower/numtower v0.0.0
	github.com/stretchr/testify v1.12.1
)

require (
	github.com/cockroachdb/apd/v3 v3.2.3 // indirect
	go.yaml.in/yaml/v3 v3.0.5 // indirect
)

replace github.com/numtower/numtower => ../..
