import { RuleContext } from "../src/syntax/rule-context.js";

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class JmesPathParser extends antlr.Parser {
    public static readonly T__0 = 1;
    public static readonly T__1 = 2;
    public static readonly T__2 = 3;
    public static readonly T__3 = 4;
    public static readonly T__4 = 5;
    public static readonly T__5 = 6;
    public static readonly T__6 = 7;
    public static readonly T__7 = 8;
    public static readonly T__8 = 9;
    public static readonly T__9 = 10;
    public static readonly T__10 = 11;
    public static readonly T__11 = 12;
    public static readonly T__12 = 13;
    public static readonly T__13 = 14;
    public static readonly T__14 = 15;
    public static readonly T__15 = 16;
    public static readonly T__16 = 17;
    public static readonly T__17 = 18;
    public static readonly T__18 = 19;
    public static readonly T__19 = 20;
    public static readonly STAR = 21;
    public static readonly PRODUCT = 22;
    public static readonly PLUS = 23;
    public static readonly MINUS = 24;
    public static readonly COMPARATOR = 25;
    public static readonly CURRENT = 26;
    public static readonly ROOT = 27;
    public static readonly VARIABLE = 28;
    public static readonly NAME = 29;
    public static readonly INTEGER = 30;
    public static readonly QUOTED_NAME = 31;
    public static readonly RAW_STRING = 32;
    public static readonly JSON_LITERAL = 33;
    public static readonly WHITESPACE = 34;
    public static readonly RULE_query = 0;
    public static readonly RULE_expression = 1;
    public static readonly RULE_suffix = 2;
    public static readonly RULE_selector = 3;
    public static readonly RULE_bracket = 4;
    public static readonly RULE_otherwise = 5;
    public static readonly RULE_binding = 6;
    public static readonly RULE_multiSelectList = 7;
    public static readonly RULE_multiSelectHash = 8;
    public static readonly RULE_entry = 9;
    public static readonly RULE_functionCall = 10;
    public static readonly RULE_argument = 11;
    public static readonly RULE_identifier = 12;

    public static readonly literalNames = [
        null, "'!'", "'&&'", "'||'", "'?'", "'|'", "'let'", "','", "'in'", 
        "'('", "')'", "'.'", "'['", "']'", "':'", "'[]'", "'[?'", "'='", 
        "'{'", "'}'", "'&'", "'*'", null, "'+'", null, null, "'@'", "'$'"
    ];

    public static readonly symbolicNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, "STAR", 
        "PRODUCT", "PLUS", "MINUS", "COMPARATOR", "CURRENT", "ROOT", "VARIABLE", 
        "NAME", "INTEGER", "QUOTED_NAME", "RAW_STRING", "JSON_LITERAL", 
        "WHITESPACE"
    ];
    public static readonly ruleNames = [
        "query", "expression", "suffix", "selector", "bracket", "otherwise", 
        "binding", "multiSelectList", "multiSelectHash", "entry", "functionCall", 
        "argument", "identifier",
    ];

    public get grammarFileName(): string { return "JmesPath.g4"; }
    public get literalNames(): (string | null)[] { return JmesPathParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return JmesPathParser.symbolicNames; }
    public get ruleNames(): string[] { return JmesPathParser.ruleNames; }
    public get serializedATN(): number[] { return JmesPathParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, JmesPathParser._ATN, JmesPathParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public query(): QueryContext {
        let localContext = new QueryContext(this.context, this.state);
        this.enterRule(localContext, 0, JmesPathParser.RULE_query);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 26;
            this.expression(0);
            this.state = 27;
            this.match(JmesPathParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public expression(): ExpressionContext;
    public expression(_p: number): ExpressionContext;
    public expression(_p?: number): ExpressionContext {
        if (_p === undefined) {
            _p = 0;
        }

        let parentContext = this.context;
        let parentState = this.state;
        let localContext = new ExpressionContext(this.context, parentState);
        let previousContext = localContext;
        let _startState = 2;
        this.enterRecursionRule(localContext, 2, JmesPathParser.RULE_expression, _p);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 53;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 2, this.context) ) {
            case 1:
                {
                localContext = new UnaryContext(localContext);
                this.context = localContext;
                previousContext = localContext;

                this.state = 30;
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 25165826) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 31;
                this.expression(12);
                }
                break;
            case 2:
                {
                localContext = new LetContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 32;
                this.match(JmesPathParser.T__5);
                this.state = 33;
                this.binding();
                this.state = 38;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 7) {
                    {
                    {
                    this.state = 34;
                    this.match(JmesPathParser.T__6);
                    this.state = 35;
                    this.binding();
                    }
                    }
                    this.state = 40;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 41;
                this.match(JmesPathParser.T__7);
                this.state = 42;
                this.expression(4);
                }
                break;
            case 3:
                {
                localContext = new ParenContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 44;
                this.match(JmesPathParser.T__8);
                this.state = 45;
                this.expression(0);
                this.state = 46;
                this.match(JmesPathParser.T__9);
                }
                break;
            case 4:
                {
                localContext = new StartContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 50;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 1, this.context) ) {
                case 1:
                    {
                    this.state = 48;
                    this.bracket();
                    }
                    break;
                case 2:
                    {
                    this.state = 49;
                    this.selector();
                    }
                    break;
                }
                }
                break;
            case 5:
                {
                localContext = new AtomContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 52;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 26)) & ~0x1F) === 0 && ((1 << (_la - 26)) & 199) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            }
            this.context!.stop = this.tokenStream.LT(-1);
            this.state = 82;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 4, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    if (this.parseListeners != null) {
                        this.triggerExitRuleEvent();
                    }
                    previousContext = localContext;
                    {
                    this.state = 80;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 3, this.context) ) {
                    case 1:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JmesPathParser.RULE_expression);
                        this.state = 55;
                        if (!(this.precpred(this.context, 11))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 11)");
                        }
                        this.state = 56;
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 21 || _la === 22)) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 57;
                        this.expression(12);
                        }
                        break;
                    case 2:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JmesPathParser.RULE_expression);
                        this.state = 58;
                        if (!(this.precpred(this.context, 10))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 10)");
                        }
                        this.state = 59;
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 23 || _la === 24)) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 60;
                        this.expression(11);
                        }
                        break;
                    case 3:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JmesPathParser.RULE_expression);
                        this.state = 61;
                        if (!(this.precpred(this.context, 9))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 9)");
                        }
                        this.state = 62;
                        this.match(JmesPathParser.COMPARATOR);
                        this.state = 63;
                        this.expression(10);
                        }
                        break;
                    case 4:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JmesPathParser.RULE_expression);
                        this.state = 64;
                        if (!(this.precpred(this.context, 8))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 8)");
                        }
                        this.state = 65;
                        this.match(JmesPathParser.T__1);
                        this.state = 66;
                        this.expression(9);
                        }
                        break;
                    case 5:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JmesPathParser.RULE_expression);
                        this.state = 67;
                        if (!(this.precpred(this.context, 7))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 7)");
                        }
                        this.state = 68;
                        this.match(JmesPathParser.T__2);
                        this.state = 69;
                        this.expression(8);
                        }
                        break;
                    case 6:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JmesPathParser.RULE_expression);
                        this.state = 70;
                        if (!(this.precpred(this.context, 5))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 5)");
                        }
                        this.state = 71;
                        this.match(JmesPathParser.T__4);
                        this.state = 72;
                        this.expression(6);
                        }
                        break;
                    case 7:
                        {
                        localContext = new ChainContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JmesPathParser.RULE_expression);
                        this.state = 73;
                        if (!(this.precpred(this.context, 13))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 13)");
                        }
                        this.state = 74;
                        this.suffix();
                        }
                        break;
                    case 8:
                        {
                        localContext = new TernaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JmesPathParser.RULE_expression);
                        this.state = 75;
                        if (!(this.precpred(this.context, 6))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 6)");
                        }
                        this.state = 76;
                        this.match(JmesPathParser.T__3);
                        this.state = 77;
                        this.expression(0);
                        this.state = 78;
                        this.otherwise();
                        }
                        break;
                    }
                    }
                }
                this.state = 84;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 4, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.unrollRecursionContexts(parentContext);
        }
        return localContext;
    }
    public suffix(): SuffixContext {
        let localContext = new SuffixContext(this.context, this.state);
        this.enterRule(localContext, 4, JmesPathParser.RULE_suffix);
        try {
            this.state = 89;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 5, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 85;
                this.match(JmesPathParser.T__10);
                this.state = 86;
                this.selector();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 87;
                this.bracket();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 88;
                this.multiSelectList();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public selector(): SelectorContext {
        let localContext = new SelectorContext(this.context, this.state);
        this.enterRule(localContext, 6, JmesPathParser.RULE_selector);
        try {
            this.state = 96;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 6, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 91;
                this.functionCall();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 92;
                this.identifier();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 93;
                this.multiSelectList();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 94;
                this.multiSelectHash();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 95;
                this.match(JmesPathParser.STAR);
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public bracket(): BracketContext {
        let localContext = new BracketContext(this.context, this.state);
        this.enterRule(localContext, 8, JmesPathParser.RULE_bracket);
        let _la: number;
        try {
            this.state = 124;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 11, this.context) ) {
            case 1:
                localContext = new IndexContext(localContext);
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 98;
                this.match(JmesPathParser.T__11);
                this.state = 99;
                this.match(JmesPathParser.INTEGER);
                this.state = 100;
                this.match(JmesPathParser.T__12);
                }
                break;
            case 2:
                localContext = new ElementsContext(localContext);
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 101;
                this.match(JmesPathParser.T__11);
                this.state = 102;
                this.match(JmesPathParser.STAR);
                this.state = 103;
                this.match(JmesPathParser.T__12);
                }
                break;
            case 3:
                localContext = new SliceContext(localContext);
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 104;
                this.match(JmesPathParser.T__11);
                this.state = 106;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 30) {
                    {
                    this.state = 105;
                    (localContext as SliceContext)._first = this.match(JmesPathParser.INTEGER);
                    }
                }

                this.state = 108;
                this.match(JmesPathParser.T__13);
                this.state = 110;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 30) {
                    {
                    this.state = 109;
                    (localContext as SliceContext)._last = this.match(JmesPathParser.INTEGER);
                    }
                }

                this.state = 116;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 14) {
                    {
                    this.state = 112;
                    this.match(JmesPathParser.T__13);
                    this.state = 114;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 30) {
                        {
                        this.state = 113;
                        (localContext as SliceContext)._step = this.match(JmesPathParser.INTEGER);
                        }
                    }

                    }
                }

                this.state = 118;
                this.match(JmesPathParser.T__12);
                }
                break;
            case 4:
                localContext = new FlattenContext(localContext);
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 119;
                this.match(JmesPathParser.T__14);
                }
                break;
            case 5:
                localContext = new FilterContext(localContext);
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 120;
                this.match(JmesPathParser.T__15);
                this.state = 121;
                this.expression(0);
                this.state = 122;
                this.match(JmesPathParser.T__12);
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public otherwise(): OtherwiseContext {
        let localContext = new OtherwiseContext(this.context, this.state);
        this.enterRule(localContext, 10, JmesPathParser.RULE_otherwise);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 126;
            this.match(JmesPathParser.T__13);
            this.state = 127;
            this.expression(0);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public binding(): BindingContext {
        let localContext = new BindingContext(this.context, this.state);
        this.enterRule(localContext, 12, JmesPathParser.RULE_binding);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 129;
            this.match(JmesPathParser.VARIABLE);
            this.state = 130;
            this.match(JmesPathParser.T__16);
            this.state = 131;
            this.expression(0);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiSelectList(): MultiSelectListContext {
        let localContext = new MultiSelectListContext(this.context, this.state);
        this.enterRule(localContext, 14, JmesPathParser.RULE_multiSelectList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 133;
            this.match(JmesPathParser.T__11);
            this.state = 134;
            this.expression(0);
            this.state = 139;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 7) {
                {
                {
                this.state = 135;
                this.match(JmesPathParser.T__6);
                this.state = 136;
                this.expression(0);
                }
                }
                this.state = 141;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 142;
            this.match(JmesPathParser.T__12);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiSelectHash(): MultiSelectHashContext {
        let localContext = new MultiSelectHashContext(this.context, this.state);
        this.enterRule(localContext, 16, JmesPathParser.RULE_multiSelectHash);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 144;
            this.match(JmesPathParser.T__17);
            this.state = 145;
            this.entry();
            this.state = 150;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 7) {
                {
                {
                this.state = 146;
                this.match(JmesPathParser.T__6);
                this.state = 147;
                this.entry();
                }
                }
                this.state = 152;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 153;
            this.match(JmesPathParser.T__18);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public entry(): EntryContext {
        let localContext = new EntryContext(this.context, this.state);
        this.enterRule(localContext, 18, JmesPathParser.RULE_entry);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 155;
            this.identifier();
            this.state = 156;
            this.match(JmesPathParser.T__13);
            this.state = 157;
            this.expression(0);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionCall(): FunctionCallContext {
        let localContext = new FunctionCallContext(this.context, this.state);
        this.enterRule(localContext, 20, JmesPathParser.RULE_functionCall);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 159;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 536871232) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 160;
            this.match(JmesPathParser.T__8);
            this.state = 169;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 3182793538) !== 0) || _la === 32 || _la === 33) {
                {
                this.state = 161;
                this.argument();
                this.state = 166;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 7) {
                    {
                    {
                    this.state = 162;
                    this.match(JmesPathParser.T__6);
                    this.state = 163;
                    this.argument();
                    }
                    }
                    this.state = 168;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 171;
            this.match(JmesPathParser.T__9);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public argument(): ArgumentContext {
        let localContext = new ArgumentContext(this.context, this.state);
        this.enterRule(localContext, 22, JmesPathParser.RULE_argument);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 174;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 20) {
                {
                this.state = 173;
                this.match(JmesPathParser.T__19);
                }
            }

            this.state = 176;
            this.expression(0);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public identifier(): IdentifierContext {
        let localContext = new IdentifierContext(this.context, this.state);
        this.enterRule(localContext, 24, JmesPathParser.RULE_identifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 178;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 2684354880) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public override sempred(localContext: antlr.ParserRuleContext | null, ruleIndex: number, predIndex: number): boolean {
        switch (ruleIndex) {
        case 1:
            return this.expression_sempred(localContext as ExpressionContext, predIndex);
        }
        return true;
    }
    private expression_sempred(localContext: ExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 0:
            return this.precpred(this.context, 11);
        case 1:
            return this.precpred(this.context, 10);
        case 2:
            return this.precpred(this.context, 9);
        case 3:
            return this.precpred(this.context, 8);
        case 4:
            return this.precpred(this.context, 7);
        case 5:
            return this.precpred(this.context, 5);
        case 6:
            return this.precpred(this.context, 13);
        case 7:
            return this.precpred(this.context, 6);
        }
        return true;
    }

    public static readonly _serializedATN: number[] = [
        4,1,34,181,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,1,0,1,0,
        1,0,1,1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,37,8,1,10,1,12,1,40,9,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,51,8,1,1,1,3,1,54,8,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,81,8,1,10,1,12,1,84,9,1,1,2,1,
        2,1,2,1,2,3,2,90,8,2,1,3,1,3,1,3,1,3,1,3,3,3,97,8,3,1,4,1,4,1,4,
        1,4,1,4,1,4,1,4,1,4,3,4,107,8,4,1,4,1,4,3,4,111,8,4,1,4,1,4,3,4,
        115,8,4,3,4,117,8,4,1,4,1,4,1,4,1,4,1,4,1,4,3,4,125,8,4,1,5,1,5,
        1,5,1,6,1,6,1,6,1,6,1,7,1,7,1,7,1,7,5,7,138,8,7,10,7,12,7,141,9,
        7,1,7,1,7,1,8,1,8,1,8,1,8,5,8,149,8,8,10,8,12,8,152,9,8,1,8,1,8,
        1,9,1,9,1,9,1,9,1,10,1,10,1,10,1,10,1,10,5,10,165,8,10,10,10,12,
        10,168,9,10,3,10,170,8,10,1,10,1,10,1,11,3,11,175,8,11,1,11,1,11,
        1,12,1,12,1,12,0,1,2,13,0,2,4,6,8,10,12,14,16,18,20,22,24,0,6,2,
        0,1,1,23,24,2,0,26,28,32,33,1,0,21,22,1,0,23,24,3,0,6,6,8,8,29,29,
        4,0,6,6,8,8,29,29,31,31,200,0,26,1,0,0,0,2,53,1,0,0,0,4,89,1,0,0,
        0,6,96,1,0,0,0,8,124,1,0,0,0,10,126,1,0,0,0,12,129,1,0,0,0,14,133,
        1,0,0,0,16,144,1,0,0,0,18,155,1,0,0,0,20,159,1,0,0,0,22,174,1,0,
        0,0,24,178,1,0,0,0,26,27,3,2,1,0,27,28,5,0,0,1,28,1,1,0,0,0,29,30,
        6,1,-1,0,30,31,7,0,0,0,31,54,3,2,1,12,32,33,5,6,0,0,33,38,3,12,6,
        0,34,35,5,7,0,0,35,37,3,12,6,0,36,34,1,0,0,0,37,40,1,0,0,0,38,36,
        1,0,0,0,38,39,1,0,0,0,39,41,1,0,0,0,40,38,1,0,0,0,41,42,5,8,0,0,
        42,43,3,2,1,4,43,54,1,0,0,0,44,45,5,9,0,0,45,46,3,2,1,0,46,47,5,
        10,0,0,47,54,1,0,0,0,48,51,3,8,4,0,49,51,3,6,3,0,50,48,1,0,0,0,50,
        49,1,0,0,0,51,54,1,0,0,0,52,54,7,1,0,0,53,29,1,0,0,0,53,32,1,0,0,
        0,53,44,1,0,0,0,53,50,1,0,0,0,53,52,1,0,0,0,54,82,1,0,0,0,55,56,
        10,11,0,0,56,57,7,2,0,0,57,81,3,2,1,12,58,59,10,10,0,0,59,60,7,3,
        0,0,60,81,3,2,1,11,61,62,10,9,0,0,62,63,5,25,0,0,63,81,3,2,1,10,
        64,65,10,8,0,0,65,66,5,2,0,0,66,81,3,2,1,9,67,68,10,7,0,0,68,69,
        5,3,0,0,69,81,3,2,1,8,70,71,10,5,0,0,71,72,5,5,0,0,72,81,3,2,1,6,
        73,74,10,13,0,0,74,81,3,4,2,0,75,76,10,6,0,0,76,77,5,4,0,0,77,78,
        3,2,1,0,78,79,3,10,5,0,79,81,1,0,0,0,80,55,1,0,0,0,80,58,1,0,0,0,
        80,61,1,0,0,0,80,64,1,0,0,0,80,67,1,0,0,0,80,70,1,0,0,0,80,73,1,
        0,0,0,80,75,1,0,0,0,81,84,1,0,0,0,82,80,1,0,0,0,82,83,1,0,0,0,83,
        3,1,0,0,0,84,82,1,0,0,0,85,86,5,11,0,0,86,90,3,6,3,0,87,90,3,8,4,
        0,88,90,3,14,7,0,89,85,1,0,0,0,89,87,1,0,0,0,89,88,1,0,0,0,90,5,
        1,0,0,0,91,97,3,20,10,0,92,97,3,24,12,0,93,97,3,14,7,0,94,97,3,16,
        8,0,95,97,5,21,0,0,96,91,1,0,0,0,96,92,1,0,0,0,96,93,1,0,0,0,96,
        94,1,0,0,0,96,95,1,0,0,0,97,7,1,0,0,0,98,99,5,12,0,0,99,100,5,30,
        0,0,100,125,5,13,0,0,101,102,5,12,0,0,102,103,5,21,0,0,103,125,5,
        13,0,0,104,106,5,12,0,0,105,107,5,30,0,0,106,105,1,0,0,0,106,107,
        1,0,0,0,107,108,1,0,0,0,108,110,5,14,0,0,109,111,5,30,0,0,110,109,
        1,0,0,0,110,111,1,0,0,0,111,116,1,0,0,0,112,114,5,14,0,0,113,115,
        5,30,0,0,114,113,1,0,0,0,114,115,1,0,0,0,115,117,1,0,0,0,116,112,
        1,0,0,0,116,117,1,0,0,0,117,118,1,0,0,0,118,125,5,13,0,0,119,125,
        5,15,0,0,120,121,5,16,0,0,121,122,3,2,1,0,122,123,5,13,0,0,123,125,
        1,0,0,0,124,98,1,0,0,0,124,101,1,0,0,0,124,104,1,0,0,0,124,119,1,
        0,0,0,124,120,1,0,0,0,125,9,1,0,0,0,126,127,5,14,0,0,127,128,3,2,
        1,0,128,11,1,0,0,0,129,130,5,28,0,0,130,131,5,17,0,0,131,132,3,2,
        1,0,132,13,1,0,0,0,133,134,5,12,0,0,134,139,3,2,1,0,135,136,5,7,
        0,0,136,138,3,2,1,0,137,135,1,0,0,0,138,141,1,0,0,0,139,137,1,0,
        0,0,139,140,1,0,0,0,140,142,1,0,0,0,141,139,1,0,0,0,142,143,5,13,
        0,0,143,15,1,0,0,0,144,145,5,18,0,0,145,150,3,18,9,0,146,147,5,7,
        0,0,147,149,3,18,9,0,148,146,1,0,0,0,149,152,1,0,0,0,150,148,1,0,
        0,0,150,151,1,0,0,0,151,153,1,0,0,0,152,150,1,0,0,0,153,154,5,19,
        0,0,154,17,1,0,0,0,155,156,3,24,12,0,156,157,5,14,0,0,157,158,3,
        2,1,0,158,19,1,0,0,0,159,160,7,4,0,0,160,169,5,9,0,0,161,166,3,22,
        11,0,162,163,5,7,0,0,163,165,3,22,11,0,164,162,1,0,0,0,165,168,1,
        0,0,0,166,164,1,0,0,0,166,167,1,0,0,0,167,170,1,0,0,0,168,166,1,
        0,0,0,169,161,1,0,0,0,169,170,1,0,0,0,170,171,1,0,0,0,171,172,5,
        10,0,0,172,21,1,0,0,0,173,175,5,20,0,0,174,173,1,0,0,0,174,175,1,
        0,0,0,175,176,1,0,0,0,176,177,3,2,1,0,177,23,1,0,0,0,178,179,7,5,
        0,0,179,25,1,0,0,0,17,38,50,53,80,82,89,96,106,110,114,116,124,139,
        150,166,169,174
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!JmesPathParser.__ATN) {
            JmesPathParser.__ATN = new antlr.ATNDeserializer().deserialize(JmesPathParser._serializedATN);
        }

        return JmesPathParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(JmesPathParser.literalNames, JmesPathParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return JmesPathParser.vocabulary;
    }

    private static readonly decisionsToDFA = JmesPathParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class QueryContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(JmesPathParser.EOF, 0)!;
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_query;
    }
}


export class ExpressionContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_expression;
    }
    public override copyFrom(ctx: ExpressionContext): void {
        super.copyFrom(ctx);
    }
}
export class UnaryContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public PLUS(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.PLUS, 0);
    }
    public MINUS(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.MINUS, 0);
    }
}
export class LetContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public binding(): BindingContext[];
    public binding(i: number): BindingContext | null;
    public binding(i?: number): BindingContext[] | BindingContext | null {
        if (i === undefined) {
            return this.getRuleContexts(BindingContext);
        }

        return this.getRuleContext(i, BindingContext);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
}
export class ParenContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
}
export class StartContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public bracket(): BracketContext | null {
        return this.getRuleContext(0, BracketContext);
    }
    public selector(): SelectorContext | null {
        return this.getRuleContext(0, SelectorContext);
    }
}
export class AtomContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public JSON_LITERAL(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.JSON_LITERAL, 0);
    }
    public RAW_STRING(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.RAW_STRING, 0);
    }
    public VARIABLE(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.VARIABLE, 0);
    }
    public CURRENT(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.CURRENT, 0);
    }
    public ROOT(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.ROOT, 0);
    }
}
export class BinaryContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public STAR(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.STAR, 0);
    }
    public PRODUCT(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.PRODUCT, 0);
    }
    public PLUS(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.PLUS, 0);
    }
    public MINUS(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.MINUS, 0);
    }
    public COMPARATOR(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.COMPARATOR, 0);
    }
}
export class ChainContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public suffix(): SuffixContext {
        return this.getRuleContext(0, SuffixContext)!;
    }
}
export class TernaryContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public otherwise(): OtherwiseContext {
        return this.getRuleContext(0, OtherwiseContext)!;
    }
}


export class SuffixContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public selector(): SelectorContext | null {
        return this.getRuleContext(0, SelectorContext);
    }
    public bracket(): BracketContext | null {
        return this.getRuleContext(0, BracketContext);
    }
    public multiSelectList(): MultiSelectListContext | null {
        return this.getRuleContext(0, MultiSelectListContext);
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_suffix;
    }
}


export class SelectorContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public functionCall(): FunctionCallContext | null {
        return this.getRuleContext(0, FunctionCallContext);
    }
    public identifier(): IdentifierContext | null {
        return this.getRuleContext(0, IdentifierContext);
    }
    public multiSelectList(): MultiSelectListContext | null {
        return this.getRuleContext(0, MultiSelectListContext);
    }
    public multiSelectHash(): MultiSelectHashContext | null {
        return this.getRuleContext(0, MultiSelectHashContext);
    }
    public STAR(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.STAR, 0);
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_selector;
    }
}


export class BracketContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_bracket;
    }
    public override copyFrom(ctx: BracketContext): void {
        super.copyFrom(ctx);
    }
}
export class IndexContext extends BracketContext {
    public constructor(ctx: BracketContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public INTEGER(): antlr.TerminalNode {
        return this.getToken(JmesPathParser.INTEGER, 0)!;
    }
}
export class ElementsContext extends BracketContext {
    public constructor(ctx: BracketContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public STAR(): antlr.TerminalNode {
        return this.getToken(JmesPathParser.STAR, 0)!;
    }
}
export class SliceContext extends BracketContext {
    public _first?: Token | null;
    public _last?: Token | null;
    public _step?: Token | null;
    public constructor(ctx: BracketContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public INTEGER(): antlr.TerminalNode[];
    public INTEGER(i: number): antlr.TerminalNode | null;
    public INTEGER(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(JmesPathParser.INTEGER);
    	} else {
    		return this.getToken(JmesPathParser.INTEGER, i);
    	}
    }
}
export class FlattenContext extends BracketContext {
    public constructor(ctx: BracketContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
}
export class FilterContext extends BracketContext {
    public constructor(ctx: BracketContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
}


export class OtherwiseContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_otherwise;
    }
}


export class BindingContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public VARIABLE(): antlr.TerminalNode {
        return this.getToken(JmesPathParser.VARIABLE, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_binding;
    }
}


export class MultiSelectListContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_multiSelectList;
    }
}


export class MultiSelectHashContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public entry(): EntryContext[];
    public entry(i: number): EntryContext | null;
    public entry(i?: number): EntryContext[] | EntryContext | null {
        if (i === undefined) {
            return this.getRuleContexts(EntryContext);
        }

        return this.getRuleContext(i, EntryContext);
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_multiSelectHash;
    }
}


export class EntryContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public identifier(): IdentifierContext {
        return this.getRuleContext(0, IdentifierContext)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_entry;
    }
}


export class FunctionCallContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(JmesPathParser.NAME, 0)!;
    }
    public argument(): ArgumentContext[];
    public argument(i: number): ArgumentContext | null;
    public argument(i?: number): ArgumentContext[] | ArgumentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ArgumentContext);
        }

        return this.getRuleContext(i, ArgumentContext);
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_functionCall;
    }
}


export class ArgumentContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_argument;
    }
}


export class IdentifierContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.NAME, 0);
    }
    public QUOTED_NAME(): antlr.TerminalNode | null {
        return this.getToken(JmesPathParser.QUOTED_NAME, 0);
    }
    public override get ruleIndex(): number {
        return JmesPathParser.RULE_identifier;
    }
}
