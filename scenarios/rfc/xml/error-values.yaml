title: A refusal for a bad value should say which value
covers: [RFC 5730 2.6, RFC 5730 3]
steps:
  - {use: domain-data, with: {minimal: true}}
  - vars: {name: "bad_{{ new_domain() }}"}
    domain.create: {like: "{{ domain_data }}", name: "{{ name }}"}
    verifies: epp/error-value
    expect: {result: [2005, 2004, 2306, 2001]}
    should:
      any_of:
        - {result: 2001}
        - {result: 2xxx, xpath: {"//epp:result//epp:value[contains(., '{{ name }}')]": {exists: true}}}
  - title: A refusal for a value against policy should say which value
    when: policy.domains.min_years and policy.domains.max_years < 99
    domain.create: {like: "{{ domain_data }}", name: "{{ new_domain() }}", period: 99}
    verifies: epp/error-value
    expect: {result: [2306, 2004, 2001, 2005, 2308]}
    should:
      any_of:
        - {result: [2001, 2308]}
        - {result: 2xxx, xpath: {"//epp:result//epp:value[contains(., '99')]": {exists: true}}}
  - title: A refusal does not blame a good value in the place of the bad one
    when: domain_data.registrant and 'admin' in policy.contacts.roles and 'tech' in policy.contacts.roles
    vars: {good: "{{ domain_data.registrant }}", bad: "{{ new_id() }}"}
    verifies: epp/error-value-is-the-cause
    steps:
      - {use: minimal-domain, into: other}
      - for_each: [{admin: "{{ bad }}", tech: "{{ good }}"}, {admin: "{{ good }}", tech: "{{ bad }}"}]
        vars: {blames_good: "/epp:epp[not(contains(., '{{ bad }}'))]//epp:result//epp:value[contains(., '{{ good }}')]"}
        steps:
          - domain.create: {like: "{{ domain_data }}", name: "{{ new_domain() }}", admin: "{{ item.admin }}", tech: "{{ item.tech }}"}
            expect: {result: 2xxx, xpath: {"{{ blames_good }}": {exists: false}}}
          # A registry that allows one contact in a role may rightly blame a second.
          - domain.update: {name: "{{ other.domain }}", add: "{{ item }}", rem: {admin: "{{ other.contact }}", tech: "{{ other.contact }}"}}
            expect: {result: 2xxx, xpath: {"{{ blames_good }}": {exists: false}}}
