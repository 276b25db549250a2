title: Nine algorithms and four digest types are supported, and a digest has its type's length
covers: [guidelines 5.1, guidelines 5.11]
sessions: {main: {account: {dnssec: true}}}
steps:
  - use: domain-request
  - use: ds-records
  - for_each: [0, 1, 2, 4, 9, 11, 15, 16, 255]
    domain.create: {like: "{{ request }}", name: "{{ new_domain() }}", dnssec: {ds: {like: "{{ ds[0] }}", alg: "{{ item }}"}}}
    expect: {result: 2306/10008}
  - vars: {alg: 8, tag: 12345}
    domain.create:
      like: "{{ request }}"
      name: "{{ new_domain() }}"
      dnssec: {ds: {key_tag: "{{ tag }}", alg: "{{ alg }}", digest_type: "{{ type }}", digest: "{{ 'ab' * bytes }}"}}
    expect: {result: [1000, 1001]}
    cases:
      - {vars: {type: 0, bytes: 32}, result: 2306/10007}
      - {vars: {type: 5, bytes: 32}, result: 2306/10007}
      - {vars: {type: 1, bytes: 19}, result: 2306/10009}
      - {vars: {type: 1, bytes: 32}, result: 2306/10009}
      - {vars: {type: 2, bytes: 20}, result: 2306/10009}
      - {vars: {type: 2, bytes: 33}, result: 2306/10009}
      - {vars: {type: 3, bytes: 48}, result: 2306/10009}
      - {vars: {type: 4, bytes: 32}, result: 2306/10009}
      - vars: {alg: 3, type: 1, bytes: 20, tag: 0}
      - vars: {alg: 5, type: 1, bytes: 20, tag: 65535}
      - vars: {alg: 6, type: 2, bytes: 32}
      - vars: {alg: 7, type: 2, bytes: 32}
      - vars: {alg: 8, type: 2, bytes: 32}
      - vars: {alg: 10, type: 4, bytes: 48}
      - vars: {alg: 12, type: 3, bytes: 32}
      - vars: {alg: 13, type: 2, bytes: 32}
      - vars: {alg: 14, type: 4, bytes: 48}
