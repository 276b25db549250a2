version: 1
title: Delegated or not, a domain's new DS records obey the rules of a registration
# Needs no control: the two hosts sent along are the whole list that an update in dnsHold must have.
covers: [guidelines 5.6, guidelines 5.11, guidelines 3.2.2.1]
sessions: {main: {account: {dnssec: true}}}
vars: {key: {flags: 257, protocol: 3, alg: 8, public_key: AQIDBA==}}
steps:
  - use: ds-records
  - use: settled-domain
  - set:
      change: {name: "{{ domain }}", add: {ns: [ns4.example.org, ns5.example.org]}, dnssec: {add: {ds: "{{ ds[0] }}"}}}
  - domain.update: {like: "{{ change }}"}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    cases:
      - {with: {dnssec: {urgent: true}}, result: 2102/10004}
      - {with: {dnssec: {chg: {max_sig_life: 604800}}}, result: 2102/10002}
      - {with: {dnssec: {add: {ds: ~, key: "{{ key }}"}}}, result: 2102/10003}
      - {with: {dnssec: {add: ~}}, result: 2306/10005}
      - {with: {dnssec: {add: {ds: {alg: 1}}}}, result: 2306/10008}
      - {with: {dnssec: {add: {ds: {digest_type: 5}}}}, result: 2306/10007}
      - {with: {dnssec: {add: {ds: {digest_type: 1}}}}, result: 2306/10009}
      - {with: {dnssec: {add: {ds: "{{ ds }}"}}}, result: 2308/10006}
      - {with: {dnssec: {add: {ds: ["{{ ds[0] }}", "{{ ds[0] }}"]}}}, result: 2306/10010}
  - title: An update may leave two records, where a registration has one
    domain.update: {like: "{{ change }}", dnssec: {add: {ds: "{{ ds[:2] }}"}}}
    expect: {result: [1000, 1001]}
  - domain.info: {name: "{{ domain }}"}
    expect: {xpath: {//secDNS:keyTag: ["{{ ds[0].key_tag }}", "{{ ds[1].key_tag }}"]}}
