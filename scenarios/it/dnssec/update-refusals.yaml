title: An update adds DS records that the domain lacks and removes ones that it has, leaving at most two
covers: [guidelines 5.6, guidelines 5.11, guidelines 3.2.2]
sessions: {main: {account: {dnssec: true}}}
vars: {key: {flags: 257, protocol: 3, alg: 8, public_key: AQIDBA==}}
steps:
  - use: ds-records
  - {use: delegated-domain, with: {dnssec: {ds: "{{ ds[0] }}"}}}
  - {use: registrant, into: next}
  - domain.update: {name: "{{ domain }}", dnssec: {add: {ds: {like: "{{ ds[1] }}"}}}}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    cases:
      - {with: {dnssec: {urgent: true}}, result: 2102/10004}
      - {with: {dnssec: {chg: {max_sig_life: 604800}}}, result: 2102/10002}
      - {with: {dnssec: {add: {max_sig_life: 604800}}}, result: 2102/10002}
      - {with: {dnssec: {add: {ds: ~, key: "{{ key }}"}}}, result: 2102/10003}
      - {with: {dnssec: {add: {ds: {key: "{{ key }}"}}}}, result: 2102/10003}
      - {with: {dnssec: {rem: {key: "{{ key }}"}}}, result: 2102/10003}
      - {with: {dnssec: {add: ~}}, result: 2306/10005}
      - {with: {dnssec: {add: ~, rem: {}}}, result: [2306/10005, 2001/4003]}
      - {with: {dnssec: {add: {ds: {alg: 1}}}}, result: 2306/10008}
      - {with: {dnssec: {add: {ds: {digest_type: 5}}}}, result: 2306/10007}
      - {with: {dnssec: {add: {ds: {digest_type: 2}}}}, result: 2306/10009}
      - {with: {dnssec: {add: {ds: "{{ ds[1:] }}"}}}, result: 2308/10006}
      - {with: {dnssec: {rem: {all: true}, add: {ds: ["{{ ds[1] }}", "{{ ds[1] }}"]}}}, result: 2306/10010}
      - {with: {dnssec: {rem: {ds: ["{{ ds[0] }}", "{{ ds[0] }}"]}}}, result: [2306/10010, 2306/10012]}
      - {with: {dnssec: {add: {ds: ["{{ ds[0] }}"]}}}, result: 2306/10011}
      - {with: {dnssec: {add: {ds: [{like: "{{ ds[0] }}", digest: "{{ ds[0].digest | lower }}"}]}}}, result: 2306/10011}
      - {with: {dnssec: {rem: {ds: {like: "{{ ds[0] }}", key_tag: 1}}}}, result: 2306/10012}
      - {with: {dnssec: {rem: {ds: {like: "{{ ds[0] }}", alg: 10}}}}, result: 2306/10012}
      - {with: {dnssec: {rem: {ds: {like: "{{ ds[0] }}", digest_type: 3}}}}, result: 2306/10012}
      - {with: {dnssec: {rem: {ds: {like: "{{ ds[0] }}", digest: "{{ '4D' * 32 }}"}}}}, result: 2306/10012}
      - {with: {add: {status: clientDeleteProhibited}}, result: 2308/9041}
      - {with: {chg: {registrant: "{{ next.registrant }}", auth_info: "{{ new_auth_info() }}"}}, result: 2308/9041}
  - title: "<all>false</all> removes nothing"
    domain.update: {name: "{{ domain }}", dnssec: {rem: {all: false}}}
    expect: {result: [2306/10005, 1000]}
  - domain.info: {name: "{{ domain }}"}
    expect: {xpath: {//secDNS:infData//secDNS:keyTag: "{{ ds[0].key_tag }}", //extsecDNS:remAll: {exists: false}}}
