title: A response echoes the client's transaction identifier and adds one of its own
covers: [RFC 5730 2.5, RFC 5730 2.6]
vars: {trid: "{{ new_trid() }}"}
steps:
  - domain.check: {name: "{{ new_domain() }}"}
    cl_trid: "{{ trid }}"
    capture: {first: "//epp:trID/epp:svTRID"}
    verifies: [epp/cltrid-echoed, epp/one-result]
    expect:
      xpath:
        "//epp:result": {count: 1}
        "//epp:trID/epp:clTRID": "{{ trid }}"
  - title: A refusal carries both as well
    domain.info: {name: "{{ new_domain() }}"}
    cl_trid: "{{ trid }}-2"
    verifies: [epp/svtrid-unique, epp/results-not-mixed]
    expect:
      result: 2303
      xpath:
        "//epp:result/@code": {matches: "^2"}
        "//epp:trID/epp:clTRID": "{{ trid }}-2"
        "//epp:trID/epp:svTRID": {not: "{{ first }}"}
  - title: The identifier comes back whatever its characters and length
    domain.check: {name: "{{ new_domain() }}"}
    cl_trid: "{{ unusual }}"
    expect:
      result: [1000, 2005, 2306]
      xpath: {"//epp:trID/epp:clTRID": "{{ unusual }}"}
    cases:
      - vars: {unusual: "{{ new_label() }} <a&B>"}
      - vars: {unusual: "{{ (new_label() ~ 'x' * 64)[:64] }}"}
  - title: The client's identifier is optional
    domain.check: {name: "{{ new_domain() }}"}
    cl_trid: ~
    verifies: epp/cltrid-optional
    expect:
      result: 1000
      xpath: {"//epp:trID/epp:clTRID": {exists: false}}
