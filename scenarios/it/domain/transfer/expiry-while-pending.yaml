version: 1
title: A domain that expires during a transfer is renewed, or not, according to its sponsor's credit
covers: [guidelines 3.4.10, server-design 12.4.2]
sessions: [losing, gaining]
steps:
  # A one-day transfer ends with the day on which the domain expires, so this one is given longer.
  - registry.set_policy: {values: {pending_transfer_period: 5}}
  - cases:
      - title: With credit
        vars: {funded: true}
        verifies: transition/expiry/pendingTransfer
      - title: Without credit
        vars: {funded: false}
    steps:
      - use: domain-in-state
      - registry.advance_clock: {to: "{{ expires | shift('-12h') }}"}
      - when: not funded
        use: no-credit
      - use: transfer-requested
        with: {domain: "{{ domain }}", auth_info: "{{ auth_info }}", ends_today: false}
      - use: past-expiry
        with: {expires: "{{ expires }}"}
      - when: funded
        use: status-changed
        with: {domain: "{{ domain }}", message: autoRenewPeriod is started, statuses: [pendingTransfer, autoRenewPeriod], not_told: gaining}
      - use: transfer-called-off
        with: {domain: "{{ domain }}", op: reject, requested: "{{ requested }}"}
      - domain.info: {name: "{{ domain }}"}
        expect: {statuses: "{{ ['ok', 'autoRenewPeriod'] if funded else ['inactive', 'notRenewed'] }}"}
      - use: billed
        with: {domain: "{{ domain }}", entries: {renew: "{{ ['debit'] if funded else [] }}"}}
