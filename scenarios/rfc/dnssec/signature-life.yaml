title: A maximum signature lifetime is kept, or refused as an unimplemented option
covers: [RFC 5910 3.3, RFC 5910 5.2.1, RFC 5910 5.2.5]
applies_if: ns.secDNS in greeting.extensions
vars:
  name: "{{ new_domain() }}"
  kind: "{{ policy.dnssec.interfaces[0] }}"
steps:
  - use: domain-data
  - domain.create: {like: "{{ domain_data }}", name: "{{ name }}", dnssec: {max_sig_life: 604800, "{{ kind }}": "{{ policy.samples[kind][0] }}"}}
    capture: {code: "//epp:result/@code"}
    verifies: secdns/max-sig-life
    expect: {result: [1000, 1001, 2102, 2306]}
  - when: code == '1000'
    steps:
      - domain.info: {name: "{{ name }}"}
        expect:
          xpath: {"//secDNS:infData/secDNS:maxSigLife": 604800}
      - domain.update: {name: "{{ name }}", dnssec: {chg: {max_sig_life: 1209600}}}
        capture: {changed: "//epp:result/@code"}
        expect: {result: [1000, 2306]}
      - domain.info: {name: "{{ name }}"}
        expect:
          xpath: {"//secDNS:infData/secDNS:maxSigLife": "{{ 1209600 if changed == '1000' else 604800 }}"}
      - domain.update: {name: "{{ name }}", dnssec: {chg: {max_sig_life: 0}}}
        unchanged: {domain.info: {name: "{{ name }}"}}
        expect: {result: [2001, 2004, 2005, 2306]}
