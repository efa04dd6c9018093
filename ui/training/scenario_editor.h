#pragma once

#include "ui/training/plan_chart.h"
#include "ui/training/training_form.h"

#include <QDialog>

class QLabel;
class QSlider;
class QStackedWidget;
class QTabBar;

namespace watchdeck {
class TextTable;
}

namespace watchdeck::training {

/// Makes a scenario on the chart. It takes no change that would leave it unable to run.
class ScenarioEditor : public QDialog {
    Q_OBJECT

public:
    static constexpr std::size_t kMaxUndo = 100;

    /// `path` is where its includes lie, and may be empty. It must be complete as it is.
    ScenarioEditor(Scenario scenario, QString path, QWidget* parent);

    /// One that is empty but for the waters off Plymouth.
    [[nodiscard]] static Scenario blank();
    [[nodiscard]] const Scenario& scenario() const { return m_own; }
    [[nodiscard]] PlanChart& chart() { return *m_chart; }

    /// It asks first if there are changes.
    void reject() override;

signals:
    void trialRequested(const watchdeck::training::Scenario& scenario, const QString& path);
    void saved();

private:
    /// One of the scenario's lists, on a page.
    struct List {
        TextTable* table = nullptr;
        std::function<std::vector<QStringList>()> rows;
    };
    enum Page { Vessels, Events, Objectives, Contacts, Units, Fences };

    [[nodiscard]] QWidget* makeBar();
    [[nodiscard]] QWidget* makeSide();
    [[nodiscard]] QWidget* makeMap();
    /// `edit` adds one when it is given an index past the last.
    template <class T>
    void addList(const QString& title, const QString& whenEmpty, const QStringList& columns,
                 std::vector<T> Scenario::* items, const std::function<QStringList(const T&)>& row,
                 const std::function<void(std::size_t)>& edit);
    template <class T>
    [[nodiscard]] Taker<T> keeper(std::vector<T> Scenario::* items, std::size_t index, Page page);
    void openVessel(std::size_t index, Position place);
    void openUnit(std::size_t index, Position place);
    void openEvent(std::size_t index, const Event& suggestion);
    void openFence(std::size_t index, const Shape& shape);
    [[nodiscard]] Mmsi freeMmsi() const;

    void click(Position place);
    void addWaypoint(Position place);
    void openMenu(Position place, QPoint point);
    [[nodiscard]] std::optional<std::size_t> chosenVessel() const;

    [[nodiscard]] Result<void> change(const std::function<void(Scenario&)>& edit);
    /// The same, with a refusal shown.
    void tryChange(const std::function<void(Scenario&)>& edit, const QString& advice = {});
    void undo();
    void refresh();
    void say(const QString& text, bool isError = false);
    void save(bool asksWhere);
    [[nodiscard]] Scenario framed() const;

    Scenario m_own;
    Scenario m_whole;
    QString m_path;
    QString m_savedTo; ///< Saving again overwrites only what this has written.
    std::string m_savedText;
    std::vector<Scenario> m_undo;
    std::vector<List> m_lists;
    PlanChart* m_chart;
    QTabBar* m_tabs;
    QStackedWidget* m_pages;
    QLabel* m_title;
    QLabel* m_status;
    QLabel* m_time;
    QSlider* m_slider;
    QPushButton* m_routing;
    QPushButton* m_undoButton;
};

} // namespace watchdeck::training
