title: A command that breaks the schema is refused
covers: [RFC 5730 2.5, RFC 5730 3]
steps:
  - title: A command that EPP does not define
    raw: '<epp xmlns="{{ ns.epp }}"><command><frobnicate/><clTRID>{{ new_trid() }}</clTRID></command></epp>'
    verifies: epp/unknown-command
    expect: {result: [2000, 2001]}
  - title: An element that the command does not have
    raw: |
      <epp xmlns="{{ ns.epp }}"><command><check><domain:check xmlns:domain="{{ ns.domain }}">
        <domain:name>{{ new_domain() }}</domain:name><domain:colour>blue</domain:colour>
      </domain:check></check><clTRID>{{ new_trid() }}</clTRID></command></epp>
    verifies: epp/syntax-error
    expect: {result: 2001}
  - title: Elements out of order
    raw: '<epp xmlns="{{ ns.epp }}"><command><clTRID>{{ new_trid() }}</clTRID><poll op="req"/></command></epp>'
    expect: {result: [2001, 2000]}
  - title: Two commands in one
    raw: '<epp xmlns="{{ ns.epp }}"><command><poll op="req"/><poll op="req"/><clTRID>{{ new_trid() }}</clTRID></command></epp>'
    expect: {result: 2001}
  - title: A check of nothing
    domain.check: {}
    verifies: epp/missing-parameter
    expect: {result: [2001, 2003]}
  - title: A transaction identifier of the wrong length
    domain.check: {name: "{{ new_domain() }}"}
    cl_trid: "{{ trid }}"
    expect: {result: [2001, 2004, 2005]}
    cases:
      - vars: {trid: ab}
      - vars: {trid: "{{ (new_label() ~ 'x' * 65)[:65] }}"}
