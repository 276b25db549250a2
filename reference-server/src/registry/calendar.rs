//! Date arithmetic in the registry's time zone. It saturates at the end of representable time.

use jiff::civil::{Date, Time};
use jiff::tz::TimeZone;
use jiff::{Span, Timestamp, ToSpan};

use super::policy::Days;

/// The most that a span can hold.
const MAX_SPAN_YEARS: u16 = 19_998;

#[derive(Clone, Debug)]
pub(crate) struct Calendar(pub TimeZone);

impl Calendar {
    pub fn after(&self, start: Timestamp, span: Span) -> Timestamp {
        start
            .to_zoned_datetime(self.0.clone())
            .saturating_add(span)
            .timestamp()
    }

    pub fn days_after(&self, start: Timestamp, days: Days) -> Timestamp {
        self.after(start, i32::from(days).days())
    }

    pub fn days_before(&self, end: Timestamp, days: Days) -> Timestamp {
        self.after(end, -i32::from(days).days())
    }

    pub fn minutes_after(&self, start: Timestamp, minutes: u16) -> Timestamp {
        self.after(start, i32::from(minutes).minutes())
    }

    pub fn years_after(&self, start: Timestamp, years: u16) -> Timestamp {
        self.after(start, i32::from(years.min(MAX_SPAN_YEARS)).years())
    }

    pub fn date(&self, instant: Timestamp) -> Date {
        self.0.to_datetime(instant).date()
    }

    /// That time of day, on the day of `instant`.
    pub fn same_day_at(&self, instant: Timestamp, time: Time) -> Timestamp {
        self.0
            .to_timestamp(self.date(instant).to_datetime(time))
            .unwrap_or(Timestamp::MAX)
    }

    pub fn end_of_day(&self, instant: Timestamp) -> Timestamp {
        self.same_day_at(instant, Time::constant(23, 59, 59, 0))
    }

    /// With milliseconds, and the local offset or `Z`.
    pub fn format(&self, instant: Timestamp) -> String {
        if self.0 == TimeZone::UTC {
            format!("{instant:.3}")
        } else {
            format!(
                "{:.3}",
                instant.display_with_offset(self.0.to_offset(instant))
            )
        }
    }
}
