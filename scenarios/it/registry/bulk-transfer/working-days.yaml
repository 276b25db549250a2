version: 1
title: The ten working days of a bulk transfer leave out Italy's public holidays
covers: [guidelines 3.6.3, guidelines 18]
sessions: [losing, gaining]
steps:
  - cases:
      - {title: Christmas to Epiphany, vars: {start: "12-22", holidays: ["12-25", "12-26", "01-01", "01-06"]}}
      - {title: The Republic's day, vars: {start: "05-27", holidays: ["06-02"]}}
      - {title: The Assumption, vars: {start: "08-10", holidays: ["08-15"]}}
      - {title: St Francis, vars: {start: "09-28", holidays: ["10-04"]}}
      - {title: All Saints, vars: {start: "10-27", holidays: ["11-01"]}}
      - {title: The Immaculate Conception, vars: {start: "12-01", holidays: ["12-08"]}}
    steps:
      - vars: {year: "{{ now | date('%Y') | int + (1 if now | date('%m-%d') >= start else 0) }}"}
        registry.advance_clock: {to: "{{ year }}-{{ start }}T12:00:00+01:00"}
      - use: noon
      - use: delegated-domain
      - {use: ten-working-days, with: {holidays: "{{ holidays }}"}}
      - registry.start_bulk_transfer: {from: "{{ losing.id }}", to: "{{ gaining.id }}", domains: ["{{ domain }}"]}
      - use: lasts
        with: {domain: "{{ domain }}", statuses: {has: [pendingTransfer, bulk]}, days: "{{ days }}"}
      - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {lacks: [pendingTransfer, bulk]}, sponsor: losing}}
