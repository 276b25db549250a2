title: An interface that the server does not support is refused with 2306
covers: [RFC 5910 4]
applies_if: ns.secDNS in greeting.extensions and policy.dnssec.interfaces | length == 1
vars: {other: "{{ 'key' if 'ds' in policy.dnssec.interfaces else 'ds' }}"}
steps:
  - use: domain
  - domain.update: {name: "{{ domain }}", dnssec: {add: {"{{ other }}": "{{ policy.samples[other][0] }}"}}}
    capture: {code: "//epp:result/@code"}
    # A server in transition supports both, and then keeps what it accepts.
    # RFC 5730 alone would have 2102 for an option that is not implemented.
    expect: {result: [2306, 1000, 2102]}
    should: {result: [2306, 1000]}
  - domain.info: {name: "{{ domain }}"}
    verifies: secdns/unsupported-interface
    expect:
      xpath: {"//secDNS:infData": {exists: "{{ code == '1000' }}"}}
