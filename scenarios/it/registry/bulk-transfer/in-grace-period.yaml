version: 1
title: One message refunds the renewals of all the domains that a bulk transfer moves in their grace period
covers: [guidelines 3.6.3, guidelines 6.7.2]
sessions: [losing, gaining]
steps:
  - {use: domain-in-state, into: first}
  - {use: domain-in-state, into: second, with: {state: inactive/dnsHold}}
  - use: past-expiry
    with: {expires: "{{ first.expires }}"}
  - {use: domain-in-state, into: young}
  - registry.ledger: {registrar: "{{ losing.id }}"}
    capture: {price: "//entries[operation='renew']/amount"}
  - registry.start_bulk_transfer:
      from: "{{ losing.id }}"
      to: "{{ gaining.id }}"
      domains: ["{{ first.domain }}", "{{ second.domain }}", "{{ young.domain }}"]
    capture: {bulk: "//id"}
  - registry.end_bulk_transfer: {id: "{{ bulk }}", outcome: completed}
  - poll.find: Refund renews for bulk transferring domains in autoRenewPeriod
    expect:
      xpath:
        "//extdom:domainsNum": 2
        "//extdom:amount": {from: "{{ price }}", plus: "{{ price }}"}
        "//extdom:bulkTransferId": "{{ bulk }}"
  - for_each: [losing, gaining]
    as: "{{ item }}"
    poll.none: Refund renews for bulk transferring domains in autoRenewPeriod
  - for_each: "{{ [first, second] }}"
    verifies: transition/bulk-refund/{{ item.statuses | join('/') }}
    steps:
      # 3.6.3 gives back the statuses from before; table 6.7.2 drops autoRenewPeriod.
      - as: gaining
        domain.info: {name: "{{ item.domain }}"}
        expect: {statuses: {any_of: ["{{ item.statuses }}", "{{ item.statuses + ['autoRenewPeriod'] }}"]}}
      - use: billed
        with: {domain: "{{ item.domain }}", entries: {renew: [debit, refund]}}
  - title: The domains live on with the new registrar, which pays for their year
    as: gaining
    use: renewed
    with: {domain: "{{ first.domain }}", expires: "{{ first.expires }}", statuses: [ok]}
