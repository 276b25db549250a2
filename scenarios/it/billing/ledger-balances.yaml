version: 1
title: Debits and refunds move the credit; invoices do not
covers: [guidelines 6.5]
sessions: [losing, gaining]
steps:
  - registry.set_credit: {registrar: "{{ gaining.id }}", amount: "5000.00"}
  - use: prices
  - registry.advance_clock: 20d
  - registry.ledger: {registrar: "{{ gaining.id }}"}
    capture: {debits: ["//entries[kind='debit']/amount"], refunds: ["//entries[kind='refund']/amount"], balance: "//credit"}
    expect: {xpath: {"//entries[kind='invoice']/operation": [create, restore, renew]}}
  - as: gaining
    credit: {}
    expect:
      credit: {all_of: ["{{ balance }}", "{{ (5000 - debits | map('float') | sum + refunds | map('float') | sum) | round(4) }}"]}
