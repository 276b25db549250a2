title: A new domain may have one DS record, and nothing else of RFC 5910
covers: [guidelines 5.5, guidelines 5.11, guidelines 6.11, guidelines 3.7.4.2]
sessions: {main: {account: {dnssec: true}}}
vars: {name: "{{ new_domain() }}", key: {flags: 257, protocol: 3, alg: 8, public_key: AQIDBA==}}
steps:
  - use: domain-request
  - use: ds-records
  - domain.create: {like: "{{ request }}", name: "{{ name }}", dnssec: {ds: {like: "{{ ds[0] }}"}}}
    unchanged: {domain.check: {name: "{{ name }}"}}
    cases:
      - {with: {dnssec: {max_sig_life: 604800}}, result: 2102/10002}
      - {with: {dnssec: {ds: ~, key: "{{ key }}"}}, result: 2102/10003}
      - {with: {dnssec: {ds: {key: "{{ key }}"}}}, result: 2102/10003}
      - {with: {dnssec: {ds: "{{ ds[:2] }}"}}, result: 2308/10006}
      - {with: {dnssec: {ds: ["{{ ds[0] }}", "{{ ds[0] }}"]}}, result: [2306/10010, 2308/10006]}
      - {with: {dnssec: {ds: {key_tag: 65536}}}, result: [2001/4003, 2004/4002]}
      - {with: {dnssec: {ds: {digest: "{{ 'XY' * 32 }}"}}}, result: [2306/10009, 2001/4003]}
  - domain.create: {like: "{{ request }}", name: "{{ name }}", dnssec: {ds: "{{ ds[0] }}"}}
  # The record is in infData or in dsOrKeysToValidate, as the DNS check went.
  - domain.info: {name: "{{ name }}"}
    expect:
      xpath:
        //secDNS:keyTag: "{{ ds[0].key_tag }}"
        //secDNS:alg: "{{ ds[0].alg }}"
        //secDNS:digestType: "{{ ds[0].digest_type }}"
        //secDNS:digest: {equals: "{{ ds[0].digest }}", ignore_case: true}
  - title: The record outlasts a deletion and a restore
    steps:
      - domain.delete: {name: "{{ name }}"}
      - domain.restore: {name: "{{ name }}"}
      - domain.info: {name: "{{ name }}"}
        expect: {xpath: {//secDNS:keyTag: "{{ ds[0].key_tag }}"}}
