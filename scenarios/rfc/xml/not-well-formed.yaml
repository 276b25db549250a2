title: A document that is not well-formed is a syntax error
covers: [RFC 5730 2.2, RFC 5730 3]
steps:
  - raw: {}
    verifies: epp/syntax-error
    expect: {result: 2001}
    cases:
      - {title: plain text, with: {xml: hello}}
      - {title: cut short, with: {xml: '<epp xmlns="{{ ns.epp }}"><command><poll op="req"/></command>'}}
      - {title: tags that do not match, with: {xml: '<epp xmlns="{{ ns.epp }}"><command><poll op="req"></command></poll></epp>'}}
      - {title: undeclared prefix, with: {xml: '<epp xmlns="{{ ns.epp }}"><command><check><domain:check><domain:name>a.{{ zone }}</domain:name></domain:check></check></command></epp>'}}
      - {title: undeclared entity, with: {xml: '<epp xmlns="{{ ns.epp }}"><command><poll op="req"/><clTRID>abc&nbsp;def</clTRID></command></epp>'}}
      - {title: bytes that are not UTF-8, with: {hex: 3c6570703ec328ff3c2f6570703e}}
