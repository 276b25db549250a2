version: 1
title: A bulk transfer stops every other operation
covers: [guidelines 3.2.2.1, guidelines 3.3.1, guidelines 3.4.1, guidelines 3.7.3.1]
sessions: [sponsor, gaining]
steps:
  - use: delegated-domain
  - registry.start_bulk_transfer: {from: "{{ sponsor.id }}", to: "{{ gaining.id }}", domains: ["{{ domain }}"]}
  - set: {subject: {status: pendingTransfer/bulk, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: [pendingTransfer, bulk]}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete, restore], result: [2304/9081, 2304/9060, 2300]}
