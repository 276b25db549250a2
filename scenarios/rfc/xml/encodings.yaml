title: A UTF-8 byte order mark is accepted, and so should UTF-16 be
covers: [RFC 5730 2, RFC 5730 5]
vars: {domain: "{{ new_domain() }}"}
steps:
  - raw:
      bom: true
      xml: |
        <?xml version="1.0" encoding="UTF-8"?>
        <epp xmlns="{{ ns.epp }}"><command>
          <check><domain:check xmlns:domain="{{ ns.domain }}"><domain:name>{{ domain }}</domain:name></domain:check></check>
          <clTRID>{{ new_trid() }}</clTRID>
        </command></epp>
    verifies: epp/byte-order-mark
    expect: {result: 1000, available: {"{{ domain }}": true}}
  - raw:
      encoding: utf-16
      bom: true
      xml: |
        <?xml version="1.0" encoding="UTF-16"?>
        <epp xmlns="{{ ns.epp }}"><command>
          <check><domain:check xmlns:domain="{{ ns.domain }}"><domain:name>{{ domain }}</domain:name></domain:check></check>
        </command></epp>
    verifies: epp/utf-16
    # A server that cannot read it could echo no clTRID, and may hang up.
    expect: {result: [1000, 2xxx, closed]}
    should: {result: 1000, available: {"{{ domain }}": true}}
