import { RuleContext } from "../src/syntax/rule-context.js";

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class JsonFormulaParser extends antlr.Parser {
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
    public static readonly T__20 = 21;
    public static readonly COMPARATOR = 22;
    public static readonly NAME = 23;
    public static readonly QUOTED_NAME = 24;
    public static readonly JSON_LITERAL = 25;
    public static readonly STRING = 26;
    public static readonly REAL_OR_EXPONENT_NUMBER = 27;
    public static readonly INT = 28;
    public static readonly WS = 29;
    public static readonly RULE_formula = 0;
    public static readonly RULE_expression = 1;
    public static readonly RULE_chainedExpression = 2;
    public static readonly RULE_wildcard = 3;
    public static readonly RULE_arrayExpression = 4;
    public static readonly RULE_objectExpression = 5;
    public static readonly RULE_keyvalExpr = 6;
    public static readonly RULE_bracketExpression = 7;
    public static readonly RULE_slice = 8;
    public static readonly RULE_functionExpression = 9;
    public static readonly RULE_functionArg = 10;
    public static readonly RULE_currentNode = 11;
    public static readonly RULE_expressionType = 12;
    public static readonly RULE_identifier = 13;
    public static readonly RULE_signedInt = 14;

    public static readonly literalNames = [
        null, "'('", "')'", "'.'", "'!'", "'-'", "'*'", "'/'", "'+'", "'~'", 
        "'&'", "'&&'", "'||'", "'|'", "'['", "','", "']'", "'{'", "'}'", 
        "':'", "'[?'", "'@'"
    ];

    public static readonly symbolicNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        "COMPARATOR", "NAME", "QUOTED_NAME", "JSON_LITERAL", "STRING", "REAL_OR_EXPONENT_NUMBER", 
        "INT", "WS"
    ];
    public static readonly ruleNames = [
        "formula", "expression", "chainedExpression", "wildcard", "arrayExpression", 
        "objectExpression", "keyvalExpr", "bracketExpression", "slice", 
        "functionExpression", "functionArg", "currentNode", "expressionType", 
        "identifier", "signedInt",
    ];

    public get grammarFileName(): string { return "JsonFormula.g4"; }
    public get literalNames(): (string | null)[] { return JsonFormulaParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return JsonFormulaParser.symbolicNames; }
    public get ruleNames(): string[] { return JsonFormulaParser.ruleNames; }
    public get serializedATN(): number[] { return JsonFormulaParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, JsonFormulaParser._ATN, JsonFormulaParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public formula(): FormulaContext {
        let localContext = new FormulaContext(this.context, this.state);
        this.enterRule(localContext, 0, JsonFormulaParser.RULE_formula);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 30;
            this.expression(0);
            this.state = 31;
            this.match(JsonFormulaParser.EOF);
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
        this.enterRecursionRule(localContext, 2, JsonFormulaParser.RULE_expression, _p);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 52;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 0, this.context) ) {
            case 1:
                {
                localContext = new ParenContext(localContext);
                this.context = localContext;
                previousContext = localContext;

                this.state = 34;
                this.match(JsonFormulaParser.T__0);
                this.state = 35;
                this.expression(0);
                this.state = 36;
                this.match(JsonFormulaParser.T__1);
                }
                break;
            case 2:
                {
                localContext = new BracketContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 38;
                this.bracketExpression();
                }
                break;
            case 3:
                {
                localContext = new OperandContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 39;
                this.objectExpression();
                }
                break;
            case 4:
                {
                localContext = new UnaryContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 40;
                this.match(JsonFormulaParser.T__3);
                this.state = 41;
                this.expression(17);
                }
                break;
            case 5:
                {
                localContext = new UnaryContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 42;
                this.match(JsonFormulaParser.T__4);
                this.state = 43;
                this.expression(16);
                }
                break;
            case 6:
                {
                localContext = new OperandContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 44;
                this.identifier();
                }
                break;
            case 7:
                {
                localContext = new OperandContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 45;
                this.wildcard();
                }
                break;
            case 8:
                {
                localContext = new OperandContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 46;
                this.arrayExpression();
                }
                break;
            case 9:
                {
                localContext = new LiteralContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 47;
                this.match(JsonFormulaParser.JSON_LITERAL);
                }
                break;
            case 10:
                {
                localContext = new OperandContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 48;
                this.functionExpression();
                }
                break;
            case 11:
                {
                localContext = new LiteralContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 49;
                this.match(JsonFormulaParser.STRING);
                }
                break;
            case 12:
                {
                localContext = new LiteralContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 50;
                _la = this.tokenStream.LA(1);
                if(!(_la === 27 || _la === 28)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case 13:
                {
                localContext = new OperandContext(localContext);
                this.context = localContext;
                previousContext = localContext;
                this.state = 51;
                this.currentNode();
                }
                break;
            }
            this.context!.stop = this.tokenStream.LT(-1);
            this.state = 82;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 2, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    if (this.parseListeners != null) {
                        this.triggerExitRuleEvent();
                    }
                    previousContext = localContext;
                    {
                    this.state = 80;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 1, this.context) ) {
                    case 1:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonFormulaParser.RULE_expression);
                        this.state = 54;
                        if (!(this.precpred(this.context, 15))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 15)");
                        }
                        this.state = 55;
                        _la = this.tokenStream.LA(1);
                        if(!(_la === 6 || _la === 7)) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 56;
                        this.expression(16);
                        }
                        break;
                    case 2:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonFormulaParser.RULE_expression);
                        this.state = 57;
                        if (!(this.precpred(this.context, 14))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 14)");
                        }
                        this.state = 58;
                        _la = this.tokenStream.LA(1);
                        if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 800) !== 0))) {
                        this.errorHandler.recoverInline(this);
                        }
                        else {
                            this.errorHandler.reportMatch(this);
                            this.consume();
                        }
                        this.state = 59;
                        this.expression(15);
                        }
                        break;
                    case 3:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonFormulaParser.RULE_expression);
                        this.state = 60;
                        if (!(this.precpred(this.context, 13))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 13)");
                        }
                        this.state = 61;
                        this.match(JsonFormulaParser.T__9);
                        this.state = 62;
                        this.expression(14);
                        }
                        break;
                    case 4:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonFormulaParser.RULE_expression);
                        this.state = 63;
                        if (!(this.precpred(this.context, 12))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 12)");
                        }
                        this.state = 64;
                        this.match(JsonFormulaParser.COMPARATOR);
                        this.state = 65;
                        this.expression(13);
                        }
                        break;
                    case 5:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonFormulaParser.RULE_expression);
                        this.state = 66;
                        if (!(this.precpred(this.context, 11))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 11)");
                        }
                        this.state = 67;
                        this.match(JsonFormulaParser.T__10);
                        this.state = 68;
                        this.expression(12);
                        }
                        break;
                    case 6:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonFormulaParser.RULE_expression);
                        this.state = 69;
                        if (!(this.precpred(this.context, 10))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 10)");
                        }
                        this.state = 70;
                        this.match(JsonFormulaParser.T__11);
                        this.state = 71;
                        this.expression(11);
                        }
                        break;
                    case 7:
                        {
                        localContext = new BinaryContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonFormulaParser.RULE_expression);
                        this.state = 72;
                        if (!(this.precpred(this.context, 9))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 9)");
                        }
                        this.state = 73;
                        this.match(JsonFormulaParser.T__12);
                        this.state = 74;
                        this.expression(10);
                        }
                        break;
                    case 8:
                        {
                        localContext = new BracketSuffixContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonFormulaParser.RULE_expression);
                        this.state = 75;
                        if (!(this.precpred(this.context, 21))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 21)");
                        }
                        this.state = 76;
                        this.bracketExpression();
                        }
                        break;
                    case 9:
                        {
                        localContext = new DotSuffixContext(new ExpressionContext(parentContext, parentState));
                        this.pushNewRecursionContext(localContext, _startState, JsonFormulaParser.RULE_expression);
                        this.state = 77;
                        if (!(this.precpred(this.context, 18))) {
                            throw this.createFailedPredicateException("this.precpred(this.context, 18)");
                        }
                        this.state = 78;
                        this.match(JsonFormulaParser.T__2);
                        this.state = 79;
                        this.chainedExpression();
                        }
                        break;
                    }
                    }
                }
                this.state = 84;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 2, this.context);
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
    public chainedExpression(): ChainedExpressionContext {
        let localContext = new ChainedExpressionContext(this.context, this.state);
        this.enterRule(localContext, 4, JsonFormulaParser.RULE_chainedExpression);
        try {
            this.state = 90;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 3, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 85;
                this.identifier();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 86;
                this.arrayExpression();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 87;
                this.objectExpression();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 88;
                this.functionExpression();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 89;
                this.wildcard();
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
    public wildcard(): WildcardContext {
        let localContext = new WildcardContext(this.context, this.state);
        this.enterRule(localContext, 6, JsonFormulaParser.RULE_wildcard);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 92;
            this.match(JsonFormulaParser.T__5);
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
    public arrayExpression(): ArrayExpressionContext {
        let localContext = new ArrayExpressionContext(this.context, this.state);
        this.enterRule(localContext, 8, JsonFormulaParser.RULE_arrayExpression);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 94;
            this.match(JsonFormulaParser.T__13);
            this.state = 95;
            this.expression(0);
            this.state = 100;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 15) {
                {
                {
                this.state = 96;
                this.match(JsonFormulaParser.T__14);
                this.state = 97;
                this.expression(0);
                }
                }
                this.state = 102;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 103;
            this.match(JsonFormulaParser.T__15);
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
    public objectExpression(): ObjectExpressionContext {
        let localContext = new ObjectExpressionContext(this.context, this.state);
        this.enterRule(localContext, 10, JsonFormulaParser.RULE_objectExpression);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 105;
            this.match(JsonFormulaParser.T__16);
            this.state = 106;
            this.keyvalExpr();
            this.state = 111;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 15) {
                {
                {
                this.state = 107;
                this.match(JsonFormulaParser.T__14);
                this.state = 108;
                this.keyvalExpr();
                }
                }
                this.state = 113;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 114;
            this.match(JsonFormulaParser.T__17);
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
    public keyvalExpr(): KeyvalExprContext {
        let localContext = new KeyvalExprContext(this.context, this.state);
        this.enterRule(localContext, 12, JsonFormulaParser.RULE_keyvalExpr);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 116;
            this.identifier();
            this.state = 117;
            this.match(JsonFormulaParser.T__18);
            this.state = 118;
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
    public bracketExpression(): BracketExpressionContext {
        let localContext = new BracketExpressionContext(this.context, this.state);
        this.enterRule(localContext, 14, JsonFormulaParser.RULE_bracketExpression);
        try {
            this.state = 137;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 6, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 120;
                this.match(JsonFormulaParser.T__13);
                this.state = 121;
                this.match(JsonFormulaParser.T__5);
                this.state = 122;
                this.match(JsonFormulaParser.T__15);
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 123;
                this.match(JsonFormulaParser.T__13);
                this.state = 124;
                this.slice();
                this.state = 125;
                this.match(JsonFormulaParser.T__15);
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 127;
                this.match(JsonFormulaParser.T__13);
                this.state = 128;
                this.match(JsonFormulaParser.T__15);
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 129;
                this.match(JsonFormulaParser.T__19);
                this.state = 130;
                this.expression(0);
                this.state = 131;
                this.match(JsonFormulaParser.T__15);
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 133;
                this.match(JsonFormulaParser.T__13);
                this.state = 134;
                this.signedInt();
                this.state = 135;
                this.match(JsonFormulaParser.T__15);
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
    public slice(): SliceContext {
        let localContext = new SliceContext(this.context, this.state);
        this.enterRule(localContext, 16, JsonFormulaParser.RULE_slice);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 140;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 5 || _la === 28) {
                {
                this.state = 139;
                localContext._first = this.signedInt();
                }
            }

            this.state = 142;
            this.match(JsonFormulaParser.T__18);
            this.state = 144;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 5 || _la === 28) {
                {
                this.state = 143;
                localContext._last = this.signedInt();
                }
            }

            this.state = 150;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 19) {
                {
                this.state = 146;
                this.match(JsonFormulaParser.T__18);
                this.state = 148;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 5 || _la === 28) {
                    {
                    this.state = 147;
                    localContext._step = this.signedInt();
                    }
                }

                }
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
    public functionExpression(): FunctionExpressionContext {
        let localContext = new FunctionExpressionContext(this.context, this.state);
        this.enterRule(localContext, 18, JsonFormulaParser.RULE_functionExpression);
        let _la: number;
        try {
            this.state = 167;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 12, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 152;
                this.match(JsonFormulaParser.NAME);
                this.state = 153;
                this.match(JsonFormulaParser.T__0);
                this.state = 154;
                this.functionArg();
                this.state = 159;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 15) {
                    {
                    {
                    this.state = 155;
                    this.match(JsonFormulaParser.T__14);
                    this.state = 156;
                    this.functionArg();
                    }
                    }
                    this.state = 161;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 162;
                this.match(JsonFormulaParser.T__1);
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 164;
                this.match(JsonFormulaParser.NAME);
                this.state = 165;
                this.match(JsonFormulaParser.T__0);
                this.state = 166;
                this.match(JsonFormulaParser.T__1);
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
    public functionArg(): FunctionArgContext {
        let localContext = new FunctionArgContext(this.context, this.state);
        this.enterRule(localContext, 20, JsonFormulaParser.RULE_functionArg);
        try {
            this.state = 171;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case JsonFormulaParser.T__0:
            case JsonFormulaParser.T__3:
            case JsonFormulaParser.T__4:
            case JsonFormulaParser.T__5:
            case JsonFormulaParser.T__13:
            case JsonFormulaParser.T__16:
            case JsonFormulaParser.T__19:
            case JsonFormulaParser.T__20:
            case JsonFormulaParser.NAME:
            case JsonFormulaParser.QUOTED_NAME:
            case JsonFormulaParser.JSON_LITERAL:
            case JsonFormulaParser.STRING:
            case JsonFormulaParser.REAL_OR_EXPONENT_NUMBER:
            case JsonFormulaParser.INT:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 169;
                this.expression(0);
                }
                break;
            case JsonFormulaParser.T__9:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 170;
                this.expressionType();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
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
    public currentNode(): CurrentNodeContext {
        let localContext = new CurrentNodeContext(this.context, this.state);
        this.enterRule(localContext, 22, JsonFormulaParser.RULE_currentNode);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 173;
            this.match(JsonFormulaParser.T__20);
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
    public expressionType(): ExpressionTypeContext {
        let localContext = new ExpressionTypeContext(this.context, this.state);
        this.enterRule(localContext, 24, JsonFormulaParser.RULE_expressionType);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 175;
            this.match(JsonFormulaParser.T__9);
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
        this.enterRule(localContext, 26, JsonFormulaParser.RULE_identifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 178;
            _la = this.tokenStream.LA(1);
            if(!(_la === 23 || _la === 24)) {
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
    public signedInt(): SignedIntContext {
        let localContext = new SignedIntContext(this.context, this.state);
        this.enterRule(localContext, 28, JsonFormulaParser.RULE_signedInt);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 181;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 5) {
                {
                this.state = 180;
                this.match(JsonFormulaParser.T__4);
                }
            }

            this.state = 183;
            this.match(JsonFormulaParser.INT);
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
            return this.precpred(this.context, 15);
        case 1:
            return this.precpred(this.context, 14);
        case 2:
            return this.precpred(this.context, 13);
        case 3:
            return this.precpred(this.context, 12);
        case 4:
            return this.precpred(this.context, 11);
        case 5:
            return this.precpred(this.context, 10);
        case 6:
            return this.precpred(this.context, 9);
        case 7:
            return this.precpred(this.context, 21);
        case 8:
            return this.precpred(this.context, 18);
        }
        return true;
    }

    public static readonly _serializedATN: number[] = [
        4,1,29,186,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,1,0,1,0,1,0,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,53,8,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,5,1,81,8,1,10,1,12,1,84,9,1,1,2,1,2,1,2,1,2,
        1,2,3,2,91,8,2,1,3,1,3,1,4,1,4,1,4,1,4,5,4,99,8,4,10,4,12,4,102,
        9,4,1,4,1,4,1,5,1,5,1,5,1,5,5,5,110,8,5,10,5,12,5,113,9,5,1,5,1,
        5,1,6,1,6,1,6,1,6,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,
        7,1,7,1,7,1,7,1,7,1,7,3,7,138,8,7,1,8,3,8,141,8,8,1,8,1,8,3,8,145,
        8,8,1,8,1,8,3,8,149,8,8,3,8,151,8,8,1,9,1,9,1,9,1,9,1,9,5,9,158,
        8,9,10,9,12,9,161,9,9,1,9,1,9,1,9,1,9,1,9,3,9,168,8,9,1,10,1,10,
        3,10,172,8,10,1,11,1,11,1,12,1,12,1,12,1,13,1,13,1,14,3,14,182,8,
        14,1,14,1,14,1,14,0,1,2,15,0,2,4,6,8,10,12,14,16,18,20,22,24,26,
        28,0,4,1,0,27,28,1,0,6,7,2,0,5,5,8,9,1,0,23,24,209,0,30,1,0,0,0,
        2,52,1,0,0,0,4,90,1,0,0,0,6,92,1,0,0,0,8,94,1,0,0,0,10,105,1,0,0,
        0,12,116,1,0,0,0,14,137,1,0,0,0,16,140,1,0,0,0,18,167,1,0,0,0,20,
        171,1,0,0,0,22,173,1,0,0,0,24,175,1,0,0,0,26,178,1,0,0,0,28,181,
        1,0,0,0,30,31,3,2,1,0,31,32,5,0,0,1,32,1,1,0,0,0,33,34,6,1,-1,0,
        34,35,5,1,0,0,35,36,3,2,1,0,36,37,5,2,0,0,37,53,1,0,0,0,38,53,3,
        14,7,0,39,53,3,10,5,0,40,41,5,4,0,0,41,53,3,2,1,17,42,43,5,5,0,0,
        43,53,3,2,1,16,44,53,3,26,13,0,45,53,3,6,3,0,46,53,3,8,4,0,47,53,
        5,25,0,0,48,53,3,18,9,0,49,53,5,26,0,0,50,53,7,0,0,0,51,53,3,22,
        11,0,52,33,1,0,0,0,52,38,1,0,0,0,52,39,1,0,0,0,52,40,1,0,0,0,52,
        42,1,0,0,0,52,44,1,0,0,0,52,45,1,0,0,0,52,46,1,0,0,0,52,47,1,0,0,
        0,52,48,1,0,0,0,52,49,1,0,0,0,52,50,1,0,0,0,52,51,1,0,0,0,53,82,
        1,0,0,0,54,55,10,15,0,0,55,56,7,1,0,0,56,81,3,2,1,16,57,58,10,14,
        0,0,58,59,7,2,0,0,59,81,3,2,1,15,60,61,10,13,0,0,61,62,5,10,0,0,
        62,81,3,2,1,14,63,64,10,12,0,0,64,65,5,22,0,0,65,81,3,2,1,13,66,
        67,10,11,0,0,67,68,5,11,0,0,68,81,3,2,1,12,69,70,10,10,0,0,70,71,
        5,12,0,0,71,81,3,2,1,11,72,73,10,9,0,0,73,74,5,13,0,0,74,81,3,2,
        1,10,75,76,10,21,0,0,76,81,3,14,7,0,77,78,10,18,0,0,78,79,5,3,0,
        0,79,81,3,4,2,0,80,54,1,0,0,0,80,57,1,0,0,0,80,60,1,0,0,0,80,63,
        1,0,0,0,80,66,1,0,0,0,80,69,1,0,0,0,80,72,1,0,0,0,80,75,1,0,0,0,
        80,77,1,0,0,0,81,84,1,0,0,0,82,80,1,0,0,0,82,83,1,0,0,0,83,3,1,0,
        0,0,84,82,1,0,0,0,85,91,3,26,13,0,86,91,3,8,4,0,87,91,3,10,5,0,88,
        91,3,18,9,0,89,91,3,6,3,0,90,85,1,0,0,0,90,86,1,0,0,0,90,87,1,0,
        0,0,90,88,1,0,0,0,90,89,1,0,0,0,91,5,1,0,0,0,92,93,5,6,0,0,93,7,
        1,0,0,0,94,95,5,14,0,0,95,100,3,2,1,0,96,97,5,15,0,0,97,99,3,2,1,
        0,98,96,1,0,0,0,99,102,1,0,0,0,100,98,1,0,0,0,100,101,1,0,0,0,101,
        103,1,0,0,0,102,100,1,0,0,0,103,104,5,16,0,0,104,9,1,0,0,0,105,106,
        5,17,0,0,106,111,3,12,6,0,107,108,5,15,0,0,108,110,3,12,6,0,109,
        107,1,0,0,0,110,113,1,0,0,0,111,109,1,0,0,0,111,112,1,0,0,0,112,
        114,1,0,0,0,113,111,1,0,0,0,114,115,5,18,0,0,115,11,1,0,0,0,116,
        117,3,26,13,0,117,118,5,19,0,0,118,119,3,2,1,0,119,13,1,0,0,0,120,
        121,5,14,0,0,121,122,5,6,0,0,122,138,5,16,0,0,123,124,5,14,0,0,124,
        125,3,16,8,0,125,126,5,16,0,0,126,138,1,0,0,0,127,128,5,14,0,0,128,
        138,5,16,0,0,129,130,5,20,0,0,130,131,3,2,1,0,131,132,5,16,0,0,132,
        138,1,0,0,0,133,134,5,14,0,0,134,135,3,28,14,0,135,136,5,16,0,0,
        136,138,1,0,0,0,137,120,1,0,0,0,137,123,1,0,0,0,137,127,1,0,0,0,
        137,129,1,0,0,0,137,133,1,0,0,0,138,15,1,0,0,0,139,141,3,28,14,0,
        140,139,1,0,0,0,140,141,1,0,0,0,141,142,1,0,0,0,142,144,5,19,0,0,
        143,145,3,28,14,0,144,143,1,0,0,0,144,145,1,0,0,0,145,150,1,0,0,
        0,146,148,5,19,0,0,147,149,3,28,14,0,148,147,1,0,0,0,148,149,1,0,
        0,0,149,151,1,0,0,0,150,146,1,0,0,0,150,151,1,0,0,0,151,17,1,0,0,
        0,152,153,5,23,0,0,153,154,5,1,0,0,154,159,3,20,10,0,155,156,5,15,
        0,0,156,158,3,20,10,0,157,155,1,0,0,0,158,161,1,0,0,0,159,157,1,
        0,0,0,159,160,1,0,0,0,160,162,1,0,0,0,161,159,1,0,0,0,162,163,5,
        2,0,0,163,168,1,0,0,0,164,165,5,23,0,0,165,166,5,1,0,0,166,168,5,
        2,0,0,167,152,1,0,0,0,167,164,1,0,0,0,168,19,1,0,0,0,169,172,3,2,
        1,0,170,172,3,24,12,0,171,169,1,0,0,0,171,170,1,0,0,0,172,21,1,0,
        0,0,173,174,5,21,0,0,174,23,1,0,0,0,175,176,5,10,0,0,176,177,3,2,
        1,0,177,25,1,0,0,0,178,179,7,3,0,0,179,27,1,0,0,0,180,182,5,5,0,
        0,181,180,1,0,0,0,181,182,1,0,0,0,182,183,1,0,0,0,183,184,5,28,0,
        0,184,29,1,0,0,0,15,52,80,82,90,100,111,137,140,144,148,150,159,
        167,171,181
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!JsonFormulaParser.__ATN) {
            JsonFormulaParser.__ATN = new antlr.ATNDeserializer().deserialize(JsonFormulaParser._serializedATN);
        }

        return JsonFormulaParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(JsonFormulaParser.literalNames, JsonFormulaParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return JsonFormulaParser.vocabulary;
    }

    private static readonly decisionsToDFA = JsonFormulaParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class FormulaContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(JsonFormulaParser.EOF, 0)!;
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_formula;
    }
}


export class ExpressionContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_expression;
    }
    public override copyFrom(ctx: ExpressionContext): void {
        super.copyFrom(ctx);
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
export class BracketContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public bracketExpression(): BracketExpressionContext {
        return this.getRuleContext(0, BracketExpressionContext)!;
    }
}
export class OperandContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public objectExpression(): ObjectExpressionContext | null {
        return this.getRuleContext(0, ObjectExpressionContext);
    }
    public identifier(): IdentifierContext | null {
        return this.getRuleContext(0, IdentifierContext);
    }
    public wildcard(): WildcardContext | null {
        return this.getRuleContext(0, WildcardContext);
    }
    public arrayExpression(): ArrayExpressionContext | null {
        return this.getRuleContext(0, ArrayExpressionContext);
    }
    public functionExpression(): FunctionExpressionContext | null {
        return this.getRuleContext(0, FunctionExpressionContext);
    }
    public currentNode(): CurrentNodeContext | null {
        return this.getRuleContext(0, CurrentNodeContext);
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
}
export class LiteralContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public JSON_LITERAL(): antlr.TerminalNode | null {
        return this.getToken(JsonFormulaParser.JSON_LITERAL, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(JsonFormulaParser.STRING, 0);
    }
    public REAL_OR_EXPONENT_NUMBER(): antlr.TerminalNode | null {
        return this.getToken(JsonFormulaParser.REAL_OR_EXPONENT_NUMBER, 0);
    }
    public INT(): antlr.TerminalNode | null {
        return this.getToken(JsonFormulaParser.INT, 0);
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
    public COMPARATOR(): antlr.TerminalNode | null {
        return this.getToken(JsonFormulaParser.COMPARATOR, 0);
    }
}
export class BracketSuffixContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public bracketExpression(): BracketExpressionContext {
        return this.getRuleContext(0, BracketExpressionContext)!;
    }
}
export class DotSuffixContext extends ExpressionContext {
    public constructor(ctx: ExpressionContext) {
        super(ctx.parent, ctx.invokingState);
        super.copyFrom(ctx);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public chainedExpression(): ChainedExpressionContext {
        return this.getRuleContext(0, ChainedExpressionContext)!;
    }
}


export class ChainedExpressionContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public identifier(): IdentifierContext | null {
        return this.getRuleContext(0, IdentifierContext);
    }
    public arrayExpression(): ArrayExpressionContext | null {
        return this.getRuleContext(0, ArrayExpressionContext);
    }
    public objectExpression(): ObjectExpressionContext | null {
        return this.getRuleContext(0, ObjectExpressionContext);
    }
    public functionExpression(): FunctionExpressionContext | null {
        return this.getRuleContext(0, FunctionExpressionContext);
    }
    public wildcard(): WildcardContext | null {
        return this.getRuleContext(0, WildcardContext);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_chainedExpression;
    }
}


export class WildcardContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_wildcard;
    }
}


export class ArrayExpressionContext extends RuleContext {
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
        return JsonFormulaParser.RULE_arrayExpression;
    }
}


export class ObjectExpressionContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public keyvalExpr(): KeyvalExprContext[];
    public keyvalExpr(i: number): KeyvalExprContext | null;
    public keyvalExpr(i?: number): KeyvalExprContext[] | KeyvalExprContext | null {
        if (i === undefined) {
            return this.getRuleContexts(KeyvalExprContext);
        }

        return this.getRuleContext(i, KeyvalExprContext);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_objectExpression;
    }
}


export class KeyvalExprContext extends RuleContext {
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
        return JsonFormulaParser.RULE_keyvalExpr;
    }
}


export class BracketExpressionContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public slice(): SliceContext | null {
        return this.getRuleContext(0, SliceContext);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public signedInt(): SignedIntContext | null {
        return this.getRuleContext(0, SignedIntContext);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_bracketExpression;
    }
}


export class SliceContext extends RuleContext {
    public _first?: SignedIntContext;
    public _last?: SignedIntContext;
    public _step?: SignedIntContext;
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public signedInt(): SignedIntContext[];
    public signedInt(i: number): SignedIntContext | null;
    public signedInt(i?: number): SignedIntContext[] | SignedIntContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SignedIntContext);
        }

        return this.getRuleContext(i, SignedIntContext);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_slice;
    }
}


export class FunctionExpressionContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(JsonFormulaParser.NAME, 0)!;
    }
    public functionArg(): FunctionArgContext[];
    public functionArg(i: number): FunctionArgContext | null;
    public functionArg(i?: number): FunctionArgContext[] | FunctionArgContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FunctionArgContext);
        }

        return this.getRuleContext(i, FunctionArgContext);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_functionExpression;
    }
}


export class FunctionArgContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public expressionType(): ExpressionTypeContext | null {
        return this.getRuleContext(0, ExpressionTypeContext);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_functionArg;
    }
}


export class CurrentNodeContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_currentNode;
    }
}


export class ExpressionTypeContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_expressionType;
    }
}


export class IdentifierContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(JsonFormulaParser.NAME, 0);
    }
    public QUOTED_NAME(): antlr.TerminalNode | null {
        return this.getToken(JsonFormulaParser.QUOTED_NAME, 0);
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_identifier;
    }
}


export class SignedIntContext extends RuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INT(): antlr.TerminalNode {
        return this.getToken(JsonFormulaParser.INT, 0)!;
    }
    public override get ruleIndex(): number {
        return JsonFormulaParser.RULE_signedInt;
    }
}
