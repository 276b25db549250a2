title: A client status stands in the way of no command but its own
covers: [RFC 5731 2.3]
applies_if: policy.domains.client_statuses
steps:
  - for_each: "{{ policy.domains.client_statuses }}"
    steps:
      - use: domain
      - domain.update: {name: "{{ domain }}", add: {status: "{{ item }}"}}
      - when: item != 'clientUpdateProhibited'
        domain.update: {name: "{{ domain }}", chg: {auth_info: "{{ new_auth_info() }}"}}
        verifies: domain/client-statuses
        expect: {result: 1000}
      - when: item != 'clientRenewProhibited' and policy.domains.renew
        domain.renew: {name: "{{ domain }}", current_expiry: "{{ expires[:10] }}", period: "{{ policy.domains.min_years }}"}
      - domain.info: {name: "{{ domain }}"}
        expect: {statuses: {has: ["{{ item }}"]}}
      - domain.update: {name: "{{ domain }}", rem: {status: "{{ item }}"}}
