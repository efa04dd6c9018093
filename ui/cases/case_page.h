#pragma once

#include "ui/cases/case_work.h"
#include "ui/desk/tab_page.h"

class QMenu;
class QPushButton;

namespace watchdeck {

/// A page of the Cases panel. It is shown, and refreshed, only while there is a case in hand.
class CasePage : public TabPage {
    Q_DECLARE_TR_FUNCTIONS(CasePage)

public:
    explicit CasePage(CaseWork& work)
        : TabPage(work.desk())
        , m_work(work)
    {
    }

protected:
    [[nodiscard]] const cases::Case& whole() const { return *m_work.current(); }
    /// Opens one of CaseDialogs.
    [[nodiscard]] QPushButton* opener(const QString& text, void (*dialog)(CaseWork&, QWidget*));
    /// Side by side, with a rule between. Each has its share of the width.
    [[nodiscard]] static QWidget* columns(std::initializer_list<std::pair<QWidget*, int>> parts);
    /// One above the other. The first takes the room that is left.
    [[nodiscard]] static QWidget* stacked(std::initializer_list<QWidget*> parts);
    /// With a margin, and a scroll bar when it needs one.
    [[nodiscard]] static QWidget* scrolled(std::initializer_list<QWidget*> parts);

    CaseWork& m_work;
};

[[nodiscard]] CasePage* makeOverviewPage(CaseWork& work);
[[nodiscard]] CasePage* makeTimelinePage(CaseWork& work);
[[nodiscard]] CasePage* makeHelpPage(CaseWork& work);
[[nodiscard]] CasePage* makeDriftPage(CaseWork& work);
[[nodiscard]] CasePage* makeSearchPage(CaseWork& work);
[[nodiscard]] CasePage* makeReportsPage(CaseWork& work);

/// A button that drops a menu, which `fill` makes each time.
[[nodiscard]] QPushButton* makeMenuButton(const QString& text, std::function<void(QMenu&)> fill);

} // namespace watchdeck
