#pragma once

#include "core/training/scenario.h"
#include "ui/theme/field_form.h"

class QComboBox;

namespace watchdeck::training {

/// Gives what a form has made to whoever opened it. An error keeps the form open.
template <class T>
using Taker = std::function<void(const T&, const FormDialog::Done&)>;

/// A form about a scenario. Some of its rows may hang on a choice.
class TrainingForm : public FieldForm {
    Q_DECLARE_TR_FUNCTIONS(TrainingForm)

public:
    using FieldForm::FieldForm;

    /// It may be left blank.
    Field<std::optional<Duration>> span(const QString& name, std::optional<Duration> value,
                                        const QString& hint = {});
    /// One of the list, or whatever is typed.
    Field<std::string> pick(const QString& name, const QStringList& choices,
                            const std::string& value);
    Field<Weather> weather(const Weather& value);
    /// A choice on which later rows can hang.
    Field<int> kind(const QString& name, const QStringList& choices, int chosen);

    /// The rows that `add` makes are shown only for those kinds. Hidden, the field gives nothing.
    template <class Kind, class Add>
    auto onlyFor(std::initializer_list<Kind> kinds, const Add& add)
    {
        std::vector<int> numbers;
        for (const Kind each : kinds) {
            numbers.push_back(static_cast<int>(each));
        }
        const int first = rows();
        const auto field = add();
        const auto isShown = hang(first, numbers);
        return [=] { return isShown() ? field() : decltype(field())(); };
    }

private:
    [[nodiscard]] int rows();
    [[nodiscard]] QComboBox* lastBox();
    std::function<bool()> hang(int firstRow, const std::vector<int>& kinds);

    QComboBox* m_kind = nullptr;
};

[[nodiscard]] QStringList vesselsOf(const Scenario& scenario);

/// `isLive` is for an exercise that runs, in which the event's time is counted from now.
void editEvent(QWidget* parent, const Scenario& whole, const Event& event, bool isLive,
               const Taker<Event>& take);
void editVessel(QWidget* parent, const Craft& craft, const Taker<Craft>& take);
void editUnit(QWidget* parent, const cases::RescueUnit& unit, const Taker<cases::RescueUnit>& take);
void editFence(QWidget* parent, const Fence& fence, const Taker<Fence>& take);
void editContact(QWidget* parent, const Scenario& whole, const Contact& contact,
                 const Taker<Contact>& take);
void editObjective(QWidget* parent, const Scenario& whole, const Objective& objective,
                   const Taker<Objective>& take);
void editWeather(QWidget* parent, const Weather& weather, const Taker<Weather>& take);
/// Its title, texts, length and station.
void editDetails(QWidget* parent, const Scenario& scenario, const Taker<Scenario>& take);

} // namespace watchdeck::training
